package dev.myteam.internal.registry;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.myteam.spi.NamespaceProvider;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.net.URLConnection;
import java.nio.file.Path;
import java.security.CodeSigner;
import java.security.CodeSource;
import java.security.ProtectionDomain;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;
import org.jspecify.annotations.Nullable;

/**
 * Loads one vendor's jar and the jars it may depend on. It sees the JDK and the SPI but none of our libraries, so a
 * vendor's own snakeyaml or jackson cannot clash with ours, and two jars' classes of one name both load.
 *
 * <p>Every command creates every provider, so the jar's own classes are read straight from the open jar. The class path behind it is set up
 * only when something else is asked for.
 */
final class JarLoader extends URLClassLoader {
    private static final String SPI_PACKAGE = "dev.myteam.spi.";

    private final Jar jar;
    private final List<Path> companions;
    private final @Nullable JarFile own;
    private final URL url;
    private final ProtectionDomain domain;
    private boolean pathIsSet;

    /** Looks in {@code jar} before its companions. {@code own} is that jar, open, unless it is a class folder. */
    JarLoader(Jar jar, @Nullable JarFile own, List<Path> companions) {
        super(new URL[0], getPlatformClassLoader());
        this.jar = jar;
        this.companions = companions;
        this.own = own;
        this.url = url(jar.place().path().orElseThrow(), own != null);
        this.domain = new ProtectionDomain(new CodeSource(url, (CodeSigner[]) null), null);
    }

    Jar jar() {
        return jar;
    }

    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (name.startsWith(SPI_PACKAGE) || name.startsWith("java.")) {
            return Class.forName(name, false, NamespaceProvider.class.getClassLoader());
        }
        // The parent is skipped: a provider's class is never in the JDK, and asking there costs an exception.
        return jar.contents().providerClasses().contains(name) && findLoadedClass(name) == null
                ? findClass(name)
                : super.loadClass(name, resolve);
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        ZipEntry entry = own == null ? null : own.getEntry(name.replace('.', '/') + ".class");
        if (own == null || entry == null) {
            setPath();
            return super.findClass(name);
        }
        try (InputStream in = own.getInputStream(entry)) {
            String packageName = name.substring(0, Math.max(0, name.lastIndexOf('.')));
            Manifest manifest = own.getManifest();
            if (manifest != null && getDefinedPackage(packageName) == null) {
                definePackage(packageName, manifest, url);
            }
            byte[] bytes = in.readNBytes((int) entry.getSize());
            return defineClass(name, bytes, 0, bytes.length, domain);
        } catch (IOException e) {
            throw new ClassNotFoundException(name, e);
        }
    }

    @Override
    public @Nullable URL findResource(String name) {
        setPath();
        return super.findResource(name);
    }

    /**
     * Our services are sought in the one jar alone, so that each has a known jar and is found once. Each name is served as a
     * file of its own, because {@link java.util.ServiceLoader} drops a whole file for one bad line.
     */
    @Override
    public Enumeration<URL> findResources(String name) throws IOException {
        if (!name.startsWith(JarContents.SERVICES)) {
            setPath();
            return super.findResources(name);
        }
        List<URL> files = new ArrayList<>();
        for (String implementation : jar.contents().namedIn(name)) {
            files.add(ServicesUrl.of(jar.location(), name, implementation.getBytes(UTF_8)));
        }
        return Collections.enumeration(files);
    }

    /** The JDK has none of our services, and asking it first would search each of its modules. */
    @Override
    public Enumeration<URL> getResources(String name) throws IOException {
        return name.startsWith(JarContents.SERVICES) ? findResources(name) : super.getResources(name);
    }

    /** The JDK keeps a jar open under its URL, and would go on reading one that has been rebuilt since. */
    @Override
    public @Nullable InputStream getResourceAsStream(String name) {
        URL resource = getResource(name);
        if (resource == null) {
            return null;
        }
        try {
            URLConnection connection = resource.openConnection();
            connection.setUseCaches(false);
            return connection.getInputStream();
        } catch (IOException unreadable) {
            return null;
        }
    }

    private synchronized void setPath() {
        if (!pathIsSet) {
            pathIsSet = true;
            addURL(url);
            for (Path companion : companions) {
                addURL(url(companion, false));
            }
        }
    }

    private static boolean needsNoEscape(String path) {
        for (int i = 0; i < path.length(); i++) {
            char c = path.charAt(i);
            if (!((c >= '-' && c <= '9') || (c >= 'A' && c <= 'Z') || c == '_' || (c >= 'a' && c <= 'z'))) {
                return false;
            }
        }
        return path.startsWith("/");
    }

    /** Where a path is known to be a file and needs no escapes, it is spared the two parsers of the general way. */
    private static URL url(Path path, boolean isFile) {
        try {
            return isFile && needsNoEscape(path.toString())
                    ? new URL("file", "", path.toString())
                    : path.toFile().toURI().toURL();
        } catch (MalformedURLException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }
}
