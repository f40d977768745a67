package dev.myteam.internal.author.pack;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.fs.GitIgnored;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.text.Text;
import dev.myteam.internal.nodes.Catalog;
import dev.myteam.internal.trust.FileNames;
import dev.myteam.internal.trust.Gate;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.eclipse.jgit.ignore.IgnoreNode;

/** What never leaves a folder. Where git cannot say what it ignores, the folder's own {@code .gitignore} files do. */
final class Exclusions {
    private static final String GITIGNORE = ".gitignore";
    private static final Pattern NEVER = Pattern.compile(
            "\\.(git|hg|svn|venv|cache|tox|ds_store|envrc|netrc)|\\.\\w+_cache|thumbs\\.db"
                    + "|\\.env[.-].*|.*\\.(env|pyc|skill)|\\.myteam-.*(tmp|swap).*|\\.source\\.(yml|sums|approved)",
            Pattern.CASE_INSENSITIVE | Pattern.DOTALL);

    private final Gate gate;
    private final Path root;
    private final Optional<Set<Path>> byGit;
    private final Map<Path, Optional<IgnoreNode>> rules = new HashMap<>();

    /** Prepares for a real folder. */
    Exclusions(Catalog catalog, Path root) {
        this.gate = catalog.gate();
        this.root = root;
        this.byGit = GitIgnored.ask(root, catalog.environment());
    }

    /** Returns whether a path in a real folder is left out for its own name, whatever lies above it. */
    boolean excludes(Path file) throws IOException {
        return NEVER.matcher(Folders.name(file)).matches()
                || FileNames.isGenerated(file)
                || (byGit.isPresent() ? byGit.get().contains(file) : isIgnoredByRules(file));
    }

    /** Returns whether a real path below the root is left out, or lies in a folder that is. */
    boolean covers(Path file) throws IOException {
        return !file.equals(root) && (excludes(file) || covers(Folders.parent(file)));
    }

    private boolean isIgnoredByRules(Path file) throws IOException {
        boolean isFolder = Files.isDirectory(file, LinkOption.NOFOLLOW_LINKS);
        for (Path folder = file.getParent(); folder != null && folder.startsWith(root); folder = folder.getParent()) {
            Optional<IgnoreNode> here = rules(folder);
            Boolean ignored = here.isEmpty()
                    ? null
                    : here.get().checkIgnored(Environment.slashed(folder.relativize(file)), isFolder);
            if (ignored != null) {
                return ignored;
            }
        }
        return false;
    }

    /** JGit is loaded only for a folder that has rules. */
    private Optional<IgnoreNode> rules(Path folder) throws IOException {
        if (!rules.containsKey(folder)) {
            Path file = folder.resolve(GITIGNORE);
            if (Files.isRegularFile(file) && gate.list(folder).contains(GITIGNORE)) {
                IgnoreNode node = new IgnoreNode();
                node.parse(new ByteArrayInputStream(
                        Text.decode(gate.read(file)).content().getBytes(UTF_8)));
                rules.put(folder, Optional.of(node));
            }
        }
        return rules.computeIfAbsent(folder, none -> Optional.empty());
    }
}
