package dev.myteam.internal.agents.agentsmd;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.myteam.internal.base.fs.AtomicFile;
import dev.myteam.internal.base.fs.SmallFile;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.base.text.Text;
import dev.myteam.model.MyTeamException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** An instruction file as it is now. Its bytes outside the block are kept, whatever their encoding. */
public final class BlockFile {
    private static final String NEW_FILE = "# AGENTS\n";
    private static final int MAX_BYTES = 64 << 20;

    private final Path file;
    private final String shown;
    private final boolean exists;
    private final Charset charset;
    private final String mark;
    private final String text;

    private BlockFile(Path file, String shown, boolean exists, byte[] bytes) {
        this.file = file;
        this.shown = shown;
        this.exists = exists;
        // Latin-1 maps bytes to characters one to one, so a file that is not valid UTF-8 comes back unharmed.
        Charset marked = Text.markedCharset(bytes);
        this.charset = marked.equals(UTF_8) ? ISO_8859_1 : marked;
        String whole = new String(bytes, charset);
        this.mark = whole.startsWith(spelled("\uFEFF")) ? spelled("\uFEFF") : "";
        this.text = whole.substring(mark.length());
        if (!Arrays.equals(whole.getBytes(charset), bytes)) {
            throw new MyTeamException(shown + " cannot be rewritten as " + charset + " without loss; save it as UTF-8");
        }
    }

    /** Reads a file, which need not exist. */
    public static BlockFile read(Path file, Environment environment) throws IOException {
        boolean exists = Files.exists(file);
        byte[] bytes = exists ? SmallFile.read(file, MAX_BYTES) : NEW_FILE.getBytes(UTF_8);
        return new BlockFile(file, Printable.line(environment.display(file)), exists, bytes);
    }

    /** Returns whether it holds this block already. */
    public boolean has(Block block) {
        return with(block).equals(text);
    }

    public boolean hasAnyBlock() {
        return !BlockText.without(text, shown).equals(text);
    }

    /** Writes the block, unless it is there. */
    public void put(Block block) throws IOException {
        save(with(block));
    }

    /** Takes the block out, and deletes a file that was made only to hold it. */
    public void removeBlock() throws IOException {
        String rest = BlockText.without(text, shown);
        if (exists && rest.replace("\r", "").equals(NEW_FILE) && !Files.isSymbolicLink(file)) {
            Files.delete(file);
        } else {
            save(rest);
        }
    }

    private String with(Block block) {
        return BlockText.with(text, new Block(block.heading(), spelled(block.table())), shown);
    }

    private String spelled(String plain) {
        return charset.equals(ISO_8859_1) ? new String(plain.getBytes(UTF_8), ISO_8859_1) : plain;
    }

    private void save(String changed) throws IOException {
        if (!changed.equals(text)) {
            AtomicFile.write(file, (mark + changed).getBytes(charset));
        }
    }
}
