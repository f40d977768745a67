package dev.myteam.internal.agents.content;

import dev.myteam.internal.agents.dialect.Losses;
import dev.myteam.internal.agents.dialect.Offered;
import dev.myteam.internal.agents.dialect.SubAgentFile;
import dev.myteam.internal.agents.dialect.ToolLimits;
import dev.myteam.internal.agents.folder.SyncContent;
import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.base.text.Text;
import dev.myteam.internal.nodes.NodeFiles;
import java.nio.file.Path;
import java.util.Optional;

/** A role as a sub-agent file with its instructions inside. */
public final class NativeRole implements References.Mover {
    private static final int MAX_FILES = 50;

    private final Offered role;
    private final Site site;
    private final Path own;
    private final boolean isReachable;

    private NativeRole(Offered role, Site site) {
        this.role = role;
        this.site = site;
        this.own = Folders.real(role.node().file(""));
        this.isReachable = site.reaches(role.node())
                || (site.project().isEmpty() && role.node().install().isEmpty());
    }

    public static SyncContent of(String name, Offered role, Site site, Losses.Of losses) {
        if (Revealed.needsLoader(role.node())) {
            losses.note("only the definition arrives, as the role has no shell to run its loader with");
        }
        String body = new NativeRole(role, site).body(losses);
        role.node().refuseIfHeld();
        return new SyncContent.Single(
                new SubAgentFile(role, site.dialect(), losses).text(name, body), Optional.empty());
    }

    /** A sub-agent has no folder of its own, so each path is given from the project's. */
    @Override
    public Optional<String> relative(Path target) {
        return rooted(target, false);
    }

    @Override
    public Optional<String> rooted(Path target, boolean fromPlugin) {
        boolean isItsOwn =
                target.startsWith(role.installRoot().or(site::project).orElse(own));
        return isReachable && isItsOwn ? Optional.of(site.show(target)) : Optional.empty();
    }

    private String body(Losses.Of losses) {
        String instructions = References.moved(Revealed.instructions(role), role, own, this);
        String body = Revealed.followedBy(
                instructions.isBlank() ? role.shortDescription() : instructions.replaceFirst("^\n+", ""),
                Revealed.sections(role, this::file) + files(losses));
        return Text.chomp(body) + "\n";
    }

    private Optional<String> file(Offered child) {
        return site.reaches(child.node())
                ? child.node()
                        .definitionName(child.kind())
                        .map(name -> site.show(Folders.real(child.node().file(name))))
                : Optional.empty();
    }

    /** They are not listed, since a file that git ignores would make the text differ from one clone to the next. */
    private String files(Losses.Of losses) {
        if (NodeFiles.of(role.node(), MAX_FILES).isEmpty()) {
            return "";
        } else if (isReachable) {
            return "\nThis role's files are in `" + Printable.line(site.show(own)) + "`.\n";
        } else if (!ToolLimits.of(role.header()).hasShell()) {
            losses.note(
                    "the role cannot find its files without a shell; `myteam add` puts a source's files in the project");
        }
        return "\n`" + role.command() + "` lists this role's files.\n";
    }
}
