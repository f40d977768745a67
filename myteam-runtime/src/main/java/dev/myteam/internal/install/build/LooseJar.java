package dev.myteam.internal.install.build;

import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.install.maven.Library;
import dev.myteam.internal.registry.pins.Coordinates;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Gives coordinates to a jar that comes from no repository. */
final class LooseJar {
    /** The group of a jar that states none. */
    static final String NO_GROUP = "local";

    private static final Pattern VERSIONED = Pattern.compile("(.+?)-(\\d.*)");

    private LooseJar() {}

    /** Returns a jar under the coordinates that it states, or else ones made from its name. */
    static Library describe(Path file) {
        String name = Folders.name(file).replaceFirst("(?i)\\.jar$", "").replaceAll("[^\\w.+-]|^[.-]|\\.\\.", "_");
        Matcher versioned = VERSIONED.matcher(name);
        Coordinates byName = versioned.matches()
                ? new Coordinates(NO_GROUP, versioned.group(1), versioned.group(2), "")
                : new Coordinates(NO_GROUP, name, "0", "");
        List<Coordinates> stated = stated(file);
        return new Library(
                stated.stream()
                        .filter(each -> stated.size() == 1 || each.artifact().equals(byName.artifact()))
                        .findFirst()
                        .orElse(byName),
                file,
                true);
    }

    private static List<Coordinates> stated(Path file) {
        List<Coordinates> stated = new ArrayList<>();
        try (ZipFile zip = new ZipFile(file.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (entry.getName().matches("META-INF/maven/[^/]+/[^/]+/pom\\.properties")) {
                    Properties pom = new Properties();
                    pom.load(new ByteArrayInputStream(LibraryJar.small(zip.getInputStream(entry), entry.getName())));
                    Coordinates.parse(pom.getProperty("groupId", "") + ":" + pom.getProperty("artifactId", "") + ":"
                                    + pom.getProperty("version", ""))
                            .ifPresent(stated::add);
                }
            }
        } catch (IOException | IllegalArgumentException unreadable) {
            // Opening it for its text says what is wrong.
        }
        return stated;
    }
}
