package dev.myteam.internal.pool.collection;

import java.time.Duration;

/**
 * What a {@link SkillTool} may do.
 *
 * @param readsAnywhere whether it reads files outside its members' folders; the trust gate applies either way
 * @param timeout how long a command may run
 * @param maxOutputBytes how much of each of a command's two streams is kept
 */
public record ToolPolicy(boolean readsAnywhere, boolean runsCommands, Duration timeout, int maxOutputBytes) {
    /** Reads its members' files, and runs nothing. */
    public static final ToolPolicy READ_ONLY = new ToolPolicy(false, false, Duration.ZERO, 0);

    /** As lax as scripts written for MagicSkills need. */
    public static final ToolPolicy MAGICSKILLS = new ToolPolicy(true, true, Duration.ofDays(365), 16 << 20);

    /** Reads its members' files, and runs commands for a bounded time. */
    public static ToolPolicy running(Duration timeout) {
        return new ToolPolicy(false, true, timeout, 1 << 20);
    }
}
