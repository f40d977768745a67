package dev.myteam.internal.agents.sync;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.myteam.internal.author.pack.Contents;
import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.text.Text;
import dev.myteam.internal.base.yaml.YamlText;
import dev.myteam.internal.base.yaml.YamlValue;
import dev.myteam.internal.nodes.NodeFolder;
import dev.myteam.internal.nodes.definition.Definition;
import dev.myteam.internal.trust.FileNames;
import dev.myteam.internal.trust.Gate;
import dev.myteam.model.HeldException;
import dev.myteam.model.Kind;
import dev.myteam.spi.Publication;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A skill's whole approved folder, with a definition that an agent accepts under the name it is given. */
final class SkillCopy {
    private static final int MAX_FILE_BYTES = 256 << 20;

    private SkillCopy() {}

    /**
     * @param destination the skills folder, which is never copied into itself
     * @throws HeldException if any of it is not as approved
     */
    static SyncContent of(String name, Offer offer, Path destination) throws IOException {
        NodeFolder node = offer.node();
        Gate gate = node.catalog().gate();
        Path real = Folders.real(destination);
        Map<String, SyncContent.File> files = new TreeMap<>();
        for (Publication.Item item :
                Contents.of(node.catalog(), node.folder().orElseThrow()).files()) {
            String path = item.path();
            if (!FileNames.isDefinition(path, Kind.SKILL)
                    && !path.equals(Written.SUMS)
                    && (!item.content().startsWith(real)
                            || Folders.real(node.file("")).startsWith(real))) {
                files.put(
                        path, SyncContent.File.of(item.executable(), () -> gate.read(item.content(), MAX_FILE_BYTES)));
            }
        }
        files.put(AgentFolder.SKILL_FILE, SyncContent.File.of(false, () -> definition(name, offer)));
        return new SyncContent(files, true);
    }

    /** The header gets the name and a valid description. Its other fields stay as typed, since agents act on them. */
    private static byte[] definition(String name, Offer offer) {
        String file = offer.node().definitionName(Kind.SKILL).orElseThrow();
        byte[] bytes = offer.node().read(file);
        Definition definition = Definition.read(bytes, offer.node().display(file));
        String text = Text.decode(bytes).content();
        List<YamlValue.Field> fields =
                definition.header().map(YamlValue.Mapping::fields).orElse(List.of());
        if (definition.flaws().isEmpty()
                && bytes.length > 1
                && bytes[0] == '-'
                && bytes[1] == '-'
                && isText(definition, "name", name)
                && isText(definition, "description", offer.shortDescription())) {
            return bytes;
        }
        StringBuilder header = new StringBuilder("---\nname: " + YamlText.scalar(name) + "\ndescription: "
                + YamlText.scalar(offer.shortDescription()) + "\n");
        List<String> lines = text.lines().toList();
        for (int i = 0; i < fields.size() && definition.instructionsLine() > 1; i++) {
            YamlValue.Field field = fields.get(i);
            int end = i + 1 < fields.size() ? fields.get(i + 1).line() - 1 : lines.size();
            if (!field.key().matches("(?i)name|description")
                    && lines.get(field.line() - 1).startsWith(field.key())) {
                lines.subList(field.line() - 1, end).stream()
                        .takeWhile(line -> !line.startsWith("---"))
                        .forEach(line -> header.append(line).append('\n'));
            }
        }
        return (header + "---\n" + definition.instructions()).getBytes(UTF_8);
    }

    private static boolean isText(Definition definition, String key, String expected) {
        return definition.header().flatMap(header -> header.get(key)).orElse(null) instanceof YamlValue.Scalar scalar
                && scalar.text().strip().equals(expected)
                && !(scalar.plain() && expected.matches("[0-9-]+|true|false|null|yes|no|on|off"));
    }
}
