package dev.myteam.internal.install.layout;

import dev.myteam.internal.base.text.Names;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.base.text.Text;
import dev.myteam.internal.trust.FileNames;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the files that chosen nodes need: their own, those that their text and links lead to, and so on from those. */
final class Needs {
    private static final Pattern SCRIPT = Pattern.compile("(?i).*\\.(?:py|sh|bash|[cm]?[jt]s|rb|pl|ps1|php)");
    private static final Pattern UNSHARED =
            Pattern.compile("(?is)(?:\\.|(?:hooks|docs?|tests?|evals?[^/]*|agents|commands)/|"
                    + "(?:readme|changelog|contributing|release-notes|code_of_conduct)[^/]*$).*");

    private static final String README = "README.md";
    private static final int MAX_FROM_ONE_PAGE = 25;
    private static final int MAX_FROM_ALL_PAGES = 100;
    private static final int MAX_NAMED = 3;

    private final SourceNodes nodes;
    private final SourceFiles files;
    private final Places places;
    private final Collection<String> notes;
    private final SortedSet<String> needed = new TreeSet<>();
    private final Map<String, String> links = new HashMap<>();
    private final Map<String, List<Target>> targets = new HashMap<>();
    private final Set<String> broughtFolders = new HashSet<>();
    private final Set<String> leftOut = new HashSet<>();
    private final Set<String> sharedRoots = new HashSet<>();
    private final List<String> unfollowed = new ArrayList<>();
    private List<String> unread = new ArrayList<>();
    private int broughtByPages;

    /** A mention that leads from the folder {@code base} to something in the source. */
    record Target(Mention mention, String base, String path) {}

    Needs(SourceNodes nodes, Places places, Collection<String> notes) {
        this.nodes = nodes;
        this.files = nodes.files();
        this.places = places;
        this.notes = notes;
    }

    /** Returns the files and links that the nodes need, but for those that become their definitions. */
    SortedSet<String> of(Collection<SourceNode> chosen) throws IOException {
        for (SourceNode node : chosen) {
            if (!node.isFile()) {
                files.below(node.path()).stream().filter(places::isChosen).forEach(this::need);
            }
        }
        for (SourceNode node : chosen) {
            if (node.isFile()) {
                follow(node.file(), targets(node.file(), PromptFile.text(node, files)));
            }
        }
        while (!unread.isEmpty()) {
            List<String> wave = unread;
            unread = new ArrayList<>();
            files.fetch(wave);
            for (String file : wave) {
                if (files.isLink(file)) {
                    followLink(file);
                } else if (isGeneralPage(file)) {
                    followPage(file);
                } else {
                    follow(file, targets(file, text(file)));
                }
            }
        }
        if (!unfollowed.isEmpty()) {
            notes.add(
                    "what these pages link to is left out, because it is too much of the source's general documentation: "
                            + Names.some(unfollowed, MAX_NAMED));
        }
        return needed;
    }

    /** Returns where a needed link ends. */
    Optional<String> linkTarget(String path) {
        return Optional.ofNullable(links.get(path));
    }

    /** Returns where the mentions in a text lead. */
    List<Target> targets(String file, String text) throws IOException {
        List<Target> found = new ArrayList<>();
        List<Mention> mentions = Mention.in(text);
        if (mentions.isEmpty()) {
            return found;
        }
        Optional<String> node = nodes.layout().around(file);
        Optional<String> plugin = nodes.plugins().around(file).map(Plugin::root);
        List<String> near = new ArrayList<>(List.of(TreePaths.parent(file)));
        node.ifPresent(near::add);
        plugin.ifPresent(near::add);
        for (Mention mention : mentions) {
            if (mention.form() != Mention.Form.PLAIN || isMarkdown(file)) {
                boolean fromPlugin = mention.form() == Mention.Form.FROM_PLUGIN;
                resolve(mention, fromPlugin ? List.of(plugin.orElse("")) : near).ifPresent(found::add);
            }
            if (mention.form() == Mention.Form.LINK && leavesSource(file, mention)) {
                notes.add(Printable.path(file) + " links to something outside the source, which is left out");
            }
        }
        return found;
    }

    /** Returns what {@link #targets(String, String)} gave for a needed file's {@link #text}. */
    List<Target> targets(String file) {
        return targets.getOrDefault(file, List.of());
    }

    /** Returns a file's text with its own line ends, or the empty string for what is not text. */
    String text(String file) throws IOException {
        return files.textBytes(file)
                .map(bytes -> Text.decodeKeepingLineEnds(bytes).content())
                .orElse("");
    }

    static boolean isMarkdown(String file) {
        return file.regionMatches(true, file.length() - 3, ".md", 0, 3) || file.endsWith(".mdx");
    }

    private static boolean leavesSource(String file, Mention mention) {
        return FileNames.isDefinition(TreePaths.name(file))
                && TreePaths.resolve(TreePaths.parent(file), mention.path()).isEmpty();
    }

    private Optional<Target> resolve(Mention mention, List<String> bases) throws IOException {
        for (String base : bases) {
            Optional<String> path = TreePaths.resolve(base, mention.path());
            if (path.isPresent()
                    && (files.exists(path.get()) || files.real(path.get()).isPresent())) {
                return Optional.of(new Target(mention, base, path.get())).filter(this::isMeant);
            }
        }
        return Optional.empty();
    }

    /** A path in a sentence, such as {@code docs/plan.md} or {@code ./AGENTS.md}, is often one in the user's project. */
    private boolean isMeant(Target target) {
        Mention mention = target.mention();
        boolean certain = mention.form() == Mention.Form.LINK
                || mention.form() == Mention.Form.FROM_PLUGIN
                || (mention.path().startsWith("../")
                        && !TreePaths.name(mention.path()).matches("\\.*"))
                || places.isChosen(target.path());
        return certain
                || (files.isFile(target.path())
                        && !places.wouldAct(target.path())
                        && !(target.base().isEmpty()
                                && UNSHARED.matcher(target.path()).matches()));
    }

    /** Returns whether a file is about the source as a whole, such as its README, and belongs to no chosen node. */
    private boolean isGeneralPage(String file) {
        return isMarkdown(file)
                && !places.isChosen(file)
                && (!file.contains("/") || UNSHARED.matcher(file).matches());
    }

    /** A README leads to the whole repository in a few steps, and all of that would have to be reviewed for one skill. */
    private void followPage(String page) throws IOException {
        List<Target> found = targets(page, text(page));
        long more = found.stream()
                .map(Target::path)
                .distinct()
                .flatMap(path -> files.isFile(path) ? Stream.of(path) : filesFor(path).stream())
                .filter(file -> !needed.contains(file))
                .distinct()
                .count();
        if (more > Math.min(MAX_FROM_ONE_PAGE, MAX_FROM_ALL_PAGES - broughtByPages)) {
            targets.put(page, found);
            unfollowed.add(Printable.path(page));
        } else {
            broughtByPages += (int) more;
            follow(page, found);
        }
    }

    /** Returns what a link to a folder brings. */
    private Collection<String> filesFor(String folder) {
        if (places.leadsToChosen(folder)) {
            return List.of();
        }
        return showsReadme(folder) ? List.of(TreePaths.join(folder, README)) : files.below(folder);
    }

    /** A link to a folder shows its README and needs no more than that, unless the folder is a node. */
    private boolean showsReadme(String folder) {
        return files.isFile(TreePaths.join(folder, README)) && !nodes.layout().isNode(folder);
    }

    private void follow(String file, List<Target> found) {
        targets.put(file, found);
        for (Target target : found) {
            String path = files.fileOnTheWay(target.path()).orElse(target.path());
            boolean fromPlugin = target.mention().form() == Mention.Form.FROM_PLUGIN;
            if (fromPlugin && path.equals(target.base())) {
                needShared(path);
            } else if (target.mention().form() == Mention.Form.LINK && showsReadme(path)) {
                filesFor(path).forEach(this::need);
            } else if (!files.isFile(path)) {
                needFolder(path);
            } else if (need(path) && SCRIPT.matcher(path).matches()) {
                needImports(path, fromPlugin);
            }
        }
    }

    private void followLink(String link) throws IOException {
        Optional<String> target =
                files.real(link).filter(path -> !nodes.plugins().isConfiguration(path));
        if (target.isEmpty() || (TreePaths.isWithin(link, target.get()) && !places.isChosen(target.get()))) {
            needed.remove(link);
            leftOut.add(link);
            notes.add(Printable.path(link) + " is left out: it is a link to nothing that can be taken from the source");
            return;
        }
        links.put(link, target.get());
        if (files.isFile(target.get())) {
            need(target.get());
            // Its text is read as if it lay here.
            follow(link, targets(link, text(link)));
        } else {
            needFolder(target.get());
        }
    }

    private void needFolder(String folder) {
        if (!places.leadsToChosen(folder) && broughtFolders.add(folder)) {
            files.below(folder).forEach(this::need);
        }
    }

    /** What a script imports cannot be told from its text, so it brings its plugin's shared files, or else its folder. */
    private void needImports(String script, boolean fromPlugin) {
        Optional<String> root = nodes.plugins().around(script).map(Plugin::root);
        if (root.isPresent() && (fromPlugin || !root.get().isEmpty()) && isShared(script, root.get())) {
            needShared(root.get());
        } else if (!nodes.layout().isNode(TreePaths.parent(script))) {
            needFolder(TreePaths.parent(script));
        } else {
            files.below(TreePaths.parent(script)).stream()
                    .filter(file -> SCRIPT.matcher(file).matches())
                    .forEach(this::need);
        }
    }

    private void needShared(String root) {
        if (sharedRoots.add(root)) {
            files.below(root).stream().filter(file -> isShared(file, root)).forEach(this::need);
        }
    }

    private boolean isShared(String file, String root) {
        return !UNSHARED.matcher(TreePaths.relative(root, file)).matches()
                && nodes.plugins().around(file).map(Plugin::root).equals(Optional.of(root))
                && nodes.layout().around(file).isEmpty()
                && !places.wouldAct(file);
    }

    private boolean need(String file) {
        boolean isNew = !(file.endsWith(".json") && nodes.plugins().isConfiguration(file))
                && !leftOut.contains(file)
                && needed.add(file);
        return isNew && unread.add(file);
    }
}
