package dev.myteam.internal.install.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.myteam.internal.base.text.Text;
import dev.myteam.internal.base.yaml.YamlException;
import dev.myteam.internal.base.yaml.YamlReader;
import dev.myteam.internal.base.yaml.YamlText;
import dev.myteam.internal.base.yaml.YamlValue;
import dev.myteam.internal.base.yaml.YamlValue.Mapping;
import dev.myteam.internal.base.yaml.YamlValue.Scalar;
import dev.myteam.internal.nodes.definition.Definition;
import dev.myteam.internal.registry.pins.Coordinates;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.function.Function;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** A Quarkus extension's skill: Markdown with no header, as a rule in a second jar that is not on the class path. */
final class QuarkusSkill {
    static final String SKILL = "META-INF/quarkus-skill.md";
    private static final String PROPERTIES = "META-INF/quarkus-extension.properties";
    private static final String METADATA = "META-INF/quarkus-extension.yaml";

    private QuarkusSkill() {}

    /**
     * Returns the {@code SKILL.md} of a jar that is an extension with a skill. It names no version.
     *
     * @param jars finds the deployment jar
     */
    static Optional<byte[]> of(ZipFile runtime, String name, Function<Coordinates, Path> jars) throws IOException {
        Optional<String> body = text(runtime, SKILL);
        Optional<Coordinates> deployment = body.isPresent() ? Optional.empty() : deployment(runtime);
        if (deployment.isPresent()) {
            try (ZipFile zip = new ZipFile(jars.apply(deployment.get()).toFile())) {
                body = text(zip, SKILL);
            }
        }
        if (body.isEmpty()) {
            return Optional.empty();
        }
        byte[] bytes = body.get().getBytes(UTF_8);
        boolean hasHeader = !Definition.read(bytes, SKILL).description().isEmpty();
        return Optional.of(hasHeader ? bytes : (header(name, metadata(runtime)) + body.get()).getBytes(UTF_8));
    }

    /** Quarkus writes {@code GROUP:ARTIFACT:VERSION}, or {@code GROUP:ARTIFACT:CLASSIFIER:TYPE:VERSION}. */
    private static Optional<Coordinates> deployment(ZipFile runtime) throws IOException {
        Properties properties = new Properties();
        try {
            properties.load(new StringReader(text(runtime, PROPERTIES).orElse("")));
        } catch (IllegalArgumentException badEscape) {
            throw new ZipException("its " + PROPERTIES + " is not a properties file");
        }
        String[] parts =
                properties.getProperty("deployment-artifact", "").strip().split(":", -1);
        return parts.length < 3
                ? Optional.empty()
                : Coordinates.parse(parts[0] + ":" + parts[1] + ":" + parts[parts.length - 1]
                        + (parts.length > 3 && !parts[2].isEmpty() ? ":" + parts[2] : ""));
    }

    private static String header(String name, Mapping extension) {
        String title = scalar(extension.get("name")).orElse(name);
        String description = "Quarkus " + title
                + scalar(extension.get("description")).map(text -> ": " + text).orElse(" extension");
        Optional<String> guide =
                scalar(extension.get("metadata").flatMap(more -> mapping(more).get("guide")));
        return "---\nname: " + YamlText.scalar(name) + "\ndescription: " + YamlText.scalar(description) + "\n"
                + guide.map(url -> "metadata:\n  guide: " + YamlText.scalar(url) + "\n")
                        .orElse("") + "---\n";
    }

    /** Without readable metadata the skill still has its artifact's name to describe it. */
    private static Mapping metadata(ZipFile runtime) throws IOException {
        try {
            return mapping(YamlReader.parse(text(runtime, METADATA).orElse(""), 1));
        } catch (YamlException unreadable) {
            return new Mapping(List.of(), 1);
        }
    }

    private static Mapping mapping(YamlValue value) {
        return value instanceof Mapping mapping ? mapping : new Mapping(List.of(), 1);
    }

    private static Optional<String> scalar(Optional<YamlValue> value) {
        return value.filter(Scalar.class::isInstance)
                .map(Scalar.class::cast)
                .filter(scalar -> !scalar.isNull())
                .map(scalar -> scalar.text().strip().replaceAll("\\s+", " "));
    }

    private static Optional<String> text(ZipFile zip, String name) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            return Optional.empty();
        }
        try (InputStream in = zip.getInputStream(entry)) {
            return Optional.of(Text.decode(LibraryJar.small(in, name)).content());
        }
    }
}
