package dev.myteam.internal.registry;

import dev.myteam.internal.base.fs.IoFailure;
import java.io.EOFException;
import java.io.File;
import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.Optional;
import java.util.jar.JarFile;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** Where a jar is: a file, a class folder, or inside another jar, as in a Spring Boot application. */
final class JarLocation {
    private final @Nullable Path path;
    private final @Nullable URL nested;
    private final boolean isFolder;

    private JarLocation(@Nullable Path path, @Nullable URL nested) {
        this.path = path;
        this.nested = nested;
        this.isFolder = path != null && Files.isDirectory(path);
    }

    static JarLocation of(Path path) {
        return new JarLocation(path, null);
    }

    /** Returns the place that a class path URL stands for, unless it is of a kind that is not local. */
    static Optional<JarLocation> of(URL root) {
        String text = root.toString();
        if (text.startsWith("jar:file:") && text.indexOf("!/") == text.length() - 2 && !text.endsWith("/!/")) {
            return Optional.of(of(file(text.substring("jar:".length(), text.length() - 2))));
        } else if (text.startsWith("jar:file:") || text.startsWith("jar:nested:")) {
            return Optional.of(new JarLocation(null, root));
        }
        return text.startsWith("file:") ? Optional.of(of(file(text))) : Optional.empty();
    }

    /** Returns where a class was loaded from. */
    static Optional<JarLocation> of(Class<?> type) {
        CodeSource source = type.getProtectionDomain().getCodeSource();
        return source == null || source.getLocation() == null ? Optional.empty() : of(source.getLocation());
    }

    /** Returns where a class was loaded from, for a message; its name if that is not known. */
    static String describe(Class<?> type) {
        Optional<JarLocation> origin = of(type);
        return origin.isPresent() ? origin.get().toString() : type.getName();
    }

    /** Returns its file or folder, unless it is inside another jar. */
    Optional<Path> path() {
        return Optional.ofNullable(path);
    }

    /** Returns its folder, if it is a class folder. */
    Optional<Path> folder() {
        return isFolder ? path() : Optional.empty();
    }

    /** Returns its file name without {@code .jar}. */
    String name() {
        String text = toString().replace('\\', '/');
        text = text.endsWith("!/") ? text.substring(0, text.length() - 2) : text;
        String name = text.substring(text.lastIndexOf('/', text.length() - 2) + 1);
        return name.endsWith(".jar") ? name.substring(0, name.length() - ".jar".length()) : name;
    }

    /** Opens a jar that is no class folder. */
    JarFile open() throws IOException {
        if (nested != null && nested.openConnection() instanceof JarURLConnection connection) {
            // A cached jar is shared with the application, and would not be ours to close.
            connection.setUseCaches(false);
            return connection.getJarFile();
        } else if (path == null || !Files.isRegularFile(path)) {
            throw new ZipException("there is no such file");
        }
        try {
            return new JarFile(path.toFile(), false, ZipFile.OPEN_READ, JarFile.runtimeVersion());
        } catch (ZipException | EOFException e) {
            throw new ZipException("it is cut short or is not a jar (" + IoFailure.reason(e) + ")");
        }
    }

    JarContents read() throws IOException {
        Optional<Path> folder = folder();
        if (folder.isPresent()) {
            return JarContents.ofFolder(folder.get());
        }
        try (ZipFile zip = open()) {
            return JarContents.of(zip);
        }
    }

    @Override
    public String toString() {
        return String.valueOf(path != null ? path : nested);
    }

    private static Path file(String url) {
        try {
            return Path.of(new URI(url));
        } catch (URISyntaxException | IllegalArgumentException neverEscaped) {
            return new File(url.substring("file:".length())).toPath();
        }
    }
}
