package dev.myteam.cli.released;

import dev.myteam.cli.testing.TestJar;
import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.AccessModifier;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiCompatibilityChangeType;
import japicmp.model.JApiHasAccessModifier;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The classes of {@code dev.myteam}, {@code dev.myteam.model} and {@code dev.myteam.spi}, as a jar. */
final class PublicApi {
    private PublicApi() {}

    /** Collects them from jars or class folders. */
    static Path write(List<Path> roots, Path jar) throws IOException {
        TestJar api = new TestJar();
        for (Path root : roots) {
            if (Files.isDirectory(root)) {
                collect(root, api);
            } else {
                try (FileSystem zip = FileSystems.newFileSystem(root)) {
                    collect(zip.getPath("/"), api);
                }
            }
        }
        return api.writeTo(jar);
    }

    private static void collect(Path root, TestJar api) throws IOException {
        try (Stream<Path> files = Files.walk(root)) {
            for (Path file : files.toList()) {
                String name = root.relativize(file).toString();
                if (name.matches("dev/myteam/((model|spi)/)?[^/]+\\.class")) {
                    api.file(name, Files.readAllBytes(file));
                }
            }
        }
    }

    /** Returns each change that japicmp says breaks a program's source or classes. The SPI grows by default methods. */
    static List<String> breaks(Path older, Path newer) {
        List<String> breaks = new ArrayList<>();
        for (JApiClass type : new JarArchiveComparator(new JarArchiveComparatorOptions())
                .compare(new JApiCmpArchive(older.toFile(), "older"), new JApiCmpArchive(newer.toFile(), "newer"))) {
            if (wasHidden(type)) {
                continue;
            }
            String name = type.getFullyQualifiedName();
            note(name, type, breaks);
            note(name, type.getSuperclass(), breaks);
            type.getInterfaces().forEach(each -> note(name, each, breaks));
            type.getConstructors().forEach(each -> note(name + ".<init>", each, breaks));
            type.getMethods().forEach(each -> note(name + "." + each.getName(), each, breaks));
            type.getFields().forEach(each -> note(name + "." + each.getName(), each, breaks));
        }
        return breaks;
    }

    private static boolean wasHidden(JApiCompatibility element) {
        return element instanceof JApiHasAccessModifier guarded
                && guarded.getAccessModifier()
                        .getOldModifier()
                        .filter(access -> access.getLevel() < AccessModifier.PROTECTED.getLevel())
                        .isPresent();
    }

    private static void note(String name, JApiCompatibility member, List<String> breaks) {
        member.getCompatibilityChanges().stream()
                .filter(change -> !wasHidden(member))
                .filter(change -> !change.isBinaryCompatible() || !change.isSourceCompatible())
                .filter(change -> change.getType() != JApiCompatibilityChangeType.METHOD_NEW_DEFAULT)
                .forEach(change -> breaks.add(name + ": " + change.getType()));
    }
}
