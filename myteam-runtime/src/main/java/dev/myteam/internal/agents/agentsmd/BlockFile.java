package dev.myteam.internal.agents.agentsmd;

import dev.myteam.internal.base.fs.SmallFile;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.text.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** An instruction file as it is now. Its bytes outside the block are kept. */
public final class BlockFile {
    private static final String NEW_FILE = "# AGENTS\n";

    private final UsersFile file;

    private BlockFile(UsersFile file) {
        this.file = file;
    }

    /** Reads a file, which need not exist. */
    public static BlockFile read(Path file, Environment environment) throws IOException {
        return new BlockFile(UsersFile.read(file, NEW_FILE, environment));
    }

    /** Returns whether it holds this block already. */
    public boolean has(Block block) {
        return with(block).equals(file.text());
    }

    public boolean hasAnyBlock() {
        return !without().equals(file.text());
    }

    /** Returns the nodes that it lists with a command. */
    public List<Block.Entry> entries() throws IOException {
        return file.exists()
                ? Block.entriesIn(Text.decode(SmallFile.read(file.path())).content())
                : List.of();
    }

    /** Writes the block, unless it is there. */
    public void put(Block block) throws IOException {
        file.save(with(block));
    }

    /** Takes the block out, and deletes a file that was made only to hold it. */
    public void removeBlock() throws IOException {
        String rest = without();
        if (file.exists() && rest.replace("\r", "").equals(NEW_FILE) && !Files.isSymbolicLink(file.path())) {
            Files.delete(file.path());
        } else {
            file.save(rest);
        }
    }

    private String with(Block block) {
        return BlockText.with(file.text(), new Block(block.heading(), file.spelled(block.table())), file.shown());
    }

    private String without() {
        return BlockText.without(file.text(), file.shown());
    }
}
