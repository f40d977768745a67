package dev.myteam.internal.agents.content;

import dev.myteam.internal.agents.dialect.Losses;
import dev.myteam.internal.agents.dialect.Offered;
import dev.myteam.internal.agents.dialect.SkillLimits;
import dev.myteam.internal.agents.dialect.SubAgentFile;
import dev.myteam.internal.agents.dialect.ToolLimits;
import dev.myteam.internal.agents.folder.AgentFolder;
import dev.myteam.internal.agents.folder.SyncContent;
import dev.myteam.model.Kind;
import java.util.Map;
import java.util.Optional;

/** The small file that names a node, carries its header, and says how to load it. */
public final class Stub {
    private Stub() {}

    public static SyncContent ofSkill(String name, Offered skill, Readers readers) {
        SkillHeader header = new SkillHeader(skill, readers);
        String body = "\n" + body(skill);
        String text = header.named(name).fenced() + body;
        if (header.policy().isPresent()) {
            return new SyncContent.Copy(Map.of(
                    AgentFolder.SKILL_FILE, SyncContent.File.of(text),
                    SkillLimits.POLICY_FILE, SyncContent.File.of(header.policy().get())));
        }
        return new SyncContent.Single(
                text,
                header.hasLimits()
                        ? Optional.empty()
                        : Optional.of(header.bare(name).fenced() + body));
    }

    /** A role whose limits leave it no shell could not run the command, so it gets its instructions instead. */
    public static SyncContent ofRole(String name, Offered role, Site site, Losses.Of losses) {
        if (!ToolLimits.of(role.header()).hasShell()) {
            return NativeRole.of(name, role, site, losses);
        }
        return new SyncContent.Single(
                new SubAgentFile(role, site.dialect(), losses).text(name, body(role)),
                SubAgentFile.isLimited(role)
                        ? Optional.empty()
                        : Optional.of(SubAgentFile.bare(site.dialect(), name, role, body(role))));
    }

    /** Returns whether a node can arrive only as a stub. */
    public static boolean isNeeded(Offered node) {
        return Revealed.needsLoader(node.node())
                && (node.kind() == Kind.SKILL || ToolLimits.of(node.header()).hasShell());
    }

    private static String body(Offered node) {
        return (node.kind() == Kind.ROLE
                        ? "Before anything else, run this command to load your role, and follow what it prints:"
                        : "Run this command to load the skill, and follow what it prints:")
                + "\n\n    " + node.command() + "\n";
    }
}
