package dev.myteam.cli.provider;

import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.registry.JarContents;
import dev.myteam.internal.registry.pins.AddedProvider;
import dev.myteam.internal.registry.pins.Coordinates;
import dev.myteam.internal.registry.pins.JarStore;
import dev.myteam.internal.registry.pins.PinnedJar;
import dev.myteam.internal.registry.pins.ProvidersFile;
import dev.myteam.internal.registry.project.Project;
import dev.myteam.internal.trust.Digests;
import dev.myteam.internal.trust.Event;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** An added and approved jar for the warm-up to load from, so that the class data archive has what such a load needs. */
public final class SampleProvider {
    private SampleProvider() {}

    /** Gives a scratch project the skill {@code sample}. */
    public static void addTo(Project project, Environment environment) throws IOException {
        Path jar = project.folder().resolve("sample.jar");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
            zip.putNextEntry(new ZipEntry(JarContents.NODES + "sample/skill.md"));
        }
        Coordinates coordinates = Coordinates.of("sample:sample:1");
        List<PinnedJar> pins = List.of(new PinnedJar(coordinates, Digests.exact(jar), List.of("sample"), List.of()));
        AddedProvider added = AddedProvider.downloaded(coordinates, Optional.empty(), pins);
        new JarStore(project, environment).put(pins.get(0), jar);
        ProvidersFile.write(
                project, List.of(added.decided(Event.now(Event.APPROVED, added.fingerprint(), "", ""), pins)));
    }
}
