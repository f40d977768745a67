package dev.myteam.internal.agents.sync;

import dev.myteam.internal.agents.agentsmd.Block;
import dev.myteam.internal.agents.agentsmd.BlockFile;
import dev.myteam.internal.agents.dialect.Offered;
import dev.myteam.internal.agents.dialect.SkillLimits;
import dev.myteam.internal.agents.folder.SyncChange;
import dev.myteam.internal.agents.folder.SyncChange.Action;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.model.Kind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The block that lists nodes in an instruction file, each with the command that loads it. */
public final class NodeListing {
    private static final String USAGE = """
            Before you start a task, check whether a skill below fits it. If one does, run its command and follow what it \
            prints. Use only the skills listed here, and load none twice.""";
    private static final String ROLE_USAGE =
            "\nHand work that belongs to a role below to a sub-agent, and have it run that role's command first.";

    private NodeListing() {}

    /** Returns the block for some nodes. One that waits for review keeps the entry that it has in the file. */
    public static Block of(ChosenNodes nodes, BlockFile current) throws IOException {
        List<Block.Entry> entries = new ArrayList<>();
        for (Offered node : nodes.offers()) {
            boolean isManual = node.kind() == Kind.SKILL && new SkillLimits(node).isManual();
            String description = isManual ? "Load this only when the user asks for it by name." : node.description();
            entries.add(new Block.Entry(node.kind(), node.path().toString(), description, "command", node.command()));
        }
        entries.sort(Comparator.comparing(entry -> entry.kind() == Kind.ROLE));
        List<Block.Entry> earlier = nodes.anyIsWaiting() ? current.entries() : List.of();
        for (int i = 0; i < earlier.size(); i++) {
            if (nodes.isWaiting(earlier.get(i).name())) {
                entries.add(Math.min(i, entries.size()), earlier.get(i));
            }
        }
        boolean hasRoles = entries.stream().anyMatch(entry -> entry.kind() == Kind.ROLE);
        return Block.listing(USAGE + (hasRoles ? ROLE_USAGE : ""), entries);
    }

    /** Returns what puts a block into a file, which it reads again in case an earlier change was to the same one. */
    public static SyncChange change(Block block, BlockFile current, Path file, Environment environment) {
        return current.has(block)
                ? SyncChange.without(Action.NONE, file)
                : new SyncChange(
                        Files.exists(file) ? Action.UPDATE : Action.CREATE,
                        file,
                        () -> BlockFile.read(file, environment).put(block));
    }
}
