package dev.myteam.internal.registry;

import dev.myteam.internal.base.fs.Folders;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Optional;
import java.util.Properties;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** A jar or class folder that may be used, with what its entries offer. */
record Jar(JarLocation place, JarContents contents) implements SkillsJarsProvider.Source {
    static Jar read(JarLocation place) throws IOException {
        return new Jar(place, place.read());
    }

    @Override
    public String location() {
        return place.toString();
    }

    @Override
    public Jar jar() {
        return this;
    }

    /** Returns a text that one jar has however it was reached, and that its copies share. */
    String identity() {
        Optional<Path> folder = place.folder();
        return folder.isPresent() ? Folders.real(folder.get()).toString() : Long.toHexString(contents.key());
    }

    /** Returns the version in its manifest, or else in the properties that Maven put beside its POM. */
    Optional<String> version() {
        try (ZipFile zip = place.open()) {
            ZipEntry manifest = zip.getEntry(JarFile.MANIFEST_NAME);
            String version = manifest == null
                    ? null
                    : new Manifest(zip.getInputStream(manifest))
                            .getMainAttributes()
                            .getValue(Attributes.Name.IMPLEMENTATION_VERSION);
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (version == null && entry.getName().matches("META-INF/maven/[^/]+/[^/]+/pom\\.properties")) {
                    Properties properties = new Properties();
                    properties.load(zip.getInputStream(entry));
                    version = properties.getProperty("version");
                }
            }
            return Optional.ofNullable(version);
        } catch (IOException folderOrUnreadable) {
            return Optional.empty();
        }
    }
}
