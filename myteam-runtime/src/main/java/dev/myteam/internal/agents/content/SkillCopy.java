package dev.myteam.internal.agents.content;

import dev.myteam.internal.agents.dialect.Offered;
import dev.myteam.internal.agents.dialect.SkillLimits;
import dev.myteam.internal.agents.folder.AgentFolder;
import dev.myteam.internal.agents.folder.SyncContent;
import dev.myteam.internal.agents.folder.Written;
import dev.myteam.internal.author.pack.Contents;
import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.nodes.NodeFolder;
import dev.myteam.internal.trust.FileNames;
import dev.myteam.internal.trust.Gate;
import dev.myteam.model.HeldException;
import dev.myteam.model.Kind;
import dev.myteam.spi.Publication;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;

/** A skill's whole approved folder, as {@code sync --copy} writes it. */
public final class SkillCopy {
    static final int MAX_FILE_BYTES = 256 << 20;

    private SkillCopy() {}

    /**
     * Returns the copy, with a definition that an agent accepts under the name it is given.
     *
     * @param destination the skills folder, which is never copied into itself
     * @throws HeldException if any of it is not as approved
     */
    public static SyncContent of(String name, Offered skill, Path destination, Readers readers) throws IOException {
        NodeFolder node = skill.node();
        Path real = Folders.real(destination);
        Map<String, SyncContent.File> files = new TreeMap<>();
        for (Publication.Item item :
                Contents.of(node.catalog(), node.folder().orElseThrow()).files()) {
            if (!FileNames.isDefinition(item.path(), Kind.SKILL)
                    && !item.path().equals(Written.SUMS)
                    && (!item.content().startsWith(real)
                            || Folders.real(node.file("")).startsWith(real))) {
                files.put(item.path(), file(item, node.catalog().gate()));
            }
        }
        SkillHeader header = new SkillHeader(skill, readers);
        byte[] own = node.read(node.definitionName(Kind.SKILL).orElseThrow());
        files.put(
                AgentFolder.SKILL_FILE,
                header.isAsWritten(name, own)
                        ? SyncContent.File.of(false, () -> own)
                        : SyncContent.File.of(
                                header.named(name).fenced() + skill.definition().instructions()));
        header.missingPolicy().ifPresent(text -> files.put(SkillLimits.POLICY_FILE, SyncContent.File.of(text)));
        return new SyncContent.Copy(files);
    }

    static SyncContent.File file(Publication.Item item, Gate gate) {
        return SyncContent.File.of(item.executable(), () -> gate.read(item.content(), MAX_FILE_BYTES));
    }
}
