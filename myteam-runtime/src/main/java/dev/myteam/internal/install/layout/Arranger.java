package dev.myteam.internal.install.layout;

import dev.myteam.internal.base.json.Json;
import dev.myteam.internal.base.text.Names;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.trust.FileNames;
import dev.myteam.internal.trust.SafePaths;
import dev.myteam.model.MyTeamException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Lays out the chosen nodes of one source, with all that they need, below a folder of the install. */
final class Arranger {
    private static final int MAX_NAMED = 5;

    private final SourceNodes nodes;
    private final SourceFiles files;
    private final Collection<String> notes;
    private final Set<SourceNode> chosen;
    private final Places places;
    private final Needs needs;

    /** Adds to {@code notes} a sentence for whatever is left out, or comes unasked. */
    Arranger(SourceNodes nodes, Collection<SourceNode> asked, Collection<String> notes) throws IOException {
        this.nodes = nodes;
        this.files = nodes.files();
        this.notes = notes;
        this.chosen = new LinkedHashSet<>();
        files.fetch(asked.stream()
                .flatMap(node -> (node.isFile() ? List.of(node.file()) : files.below(node.path())).stream())
                .toList());
        for (SourceNode node : Required.with(asked, nodes, notes)) {
            fault(node)
                    .ifPresentOrElse(
                            fault -> notes.add(Printable.path(node.id()) + " is left out: " + fault),
                            () -> chosen.add(node));
        }
        this.places = new Places(files, chosen);
        this.needs = new Needs(nodes, places, notes);
    }

    /** Returns the folder of each node that it laid out. */
    Map<SourceNode, String> arrange(String top, Arrangement install) throws IOException {
        List<String> unchosen = new ArrayList<>();
        for (String file : needs.of(chosen)) {
            String place = places.of(file);
            Optional<String> target = needs.linkTarget(file);
            Optional<String> changed = Needs.isMarkdown(file) ? relinked(file, place) : Optional.empty();
            if (changed.isPresent()) {
                install.write(TreePaths.join(top, place), changed.get());
            } else if (target.isPresent()) {
                install.link(
                        TreePaths.join(top, place),
                        TreePaths.relative(TreePaths.parent(place), places.of(target.get())));
            } else {
                install.copy(TreePaths.join(top, place), files, file);
            }
            if (places.wouldAct(file) && FileNames.isDefinition(TreePaths.name(file))) {
                unchosen.add(Printable.path(file));
            }
        }
        if (!unchosen.isEmpty()) {
            notes.add("linked to but not chosen, so taken as plain files with .linked in their names: "
                    + Names.some(unchosen, MAX_NAMED));
        }
        Map<SourceNode, String> folders = new LinkedHashMap<>();
        for (SourceNode node : chosen) {
            String folder = places.folder(node);
            folders.put(node, TreePaths.join(top, folder));
            if (node.isFile()) {
                String text = PromptFile.text(node, files);
                String place = TreePaths.join(folder, PromptFile.definitionName(node));
                install.write(
                        TreePaths.join(top, place),
                        relinked(text, needs.targets(node.file(), text), node.file(), place));
            } else {
                notes.addAll(files.leftOut(node.path()));
            }
        }
        describePlugins(top, install);
        noteRepositoryFiles();
        return folders;
    }

    /** One node that cannot be written does not stop the others. */
    private Optional<String> fault(SourceNode node) throws IOException {
        if (files.real(node.file()).filter(files::isFile).isEmpty()) {
            return Optional.of("its definition is a link to nothing in the source");
        }
        try {
            SafePaths.checkAll(node.isFile() ? List.of(node.file()) : files.below(node.path()));
            return Optional.empty();
        } catch (MyTeamException refusal) {
            return Optional.of(refusal.getMessage().replaceFirst("(?s)^refused: (.*)\\. Nothing was written.*", "$1"));
        }
    }

    /** Returns a needed file's text, if its links must change. */
    private Optional<String> relinked(String file, String place) throws IOException {
        if (needs.targets(file).stream()
                .allMatch(target -> way(target, file, place).isEmpty())) {
            return Optional.empty();
        }
        String text = needs.text(file);
        return Optional.of(relinked(text, needs.targets(file, text), file, place));
    }

    private String relinked(String text, List<Needs.Target> targets, String file, String place) {
        StringBuilder changed = new StringBuilder();
        int copied = 0;
        for (Needs.Target target : targets) {
            Optional<String> way = way(target, file, place);
            if (way.isPresent()) {
                changed.append(text, copied, target.mention().start()).append(way.get());
                copied = target.mention().end();
            }
        }
        return changed.append(text, copied, text.length()).toString();
    }

    /** Returns the new spelling of a path, if the old one no longer leads where it did. */
    private Optional<String> way(Needs.Target target, String file, String place) {
        Mention mention = target.mention();
        boolean fromFile = target.base().equals(TreePaths.parent(file)) && mention.form() != Mention.Form.FROM_PLUGIN;
        String base = fromFile ? TreePaths.parent(place) : places.of(target.base());
        String goal = places.of(target.path());
        if (TreePaths.resolve(base, mention.path()).equals(Optional.of(goal))) {
            return Optional.empty();
        }
        String way = TreePaths.relative(base, goal) + (mention.path().endsWith("/") ? "/" : "");
        return Optional.of(mention.form() == Mention.Form.LINK ? way.replace(" ", "%20") : way);
    }

    /** The manifest marks the plugin's root. Only its name and description are kept, so it configures nothing. */
    private void describePlugins(String top, Arrangement install) {
        Set<Plugin> used = new LinkedHashSet<>();
        chosen.forEach(node -> nodes.pluginOf(node)
                .filter(plugin -> TreePaths.isWithin(node.path(), plugin.root()))
                .ifPresent(used::add));
        notes.addAll(Plugin.powersLeftOut(used));
        for (Plugin plugin : used) {
            Plugin atRoot = nodes.plugins().around(plugin.root()).orElse(plugin);
            install.write(
                    TreePaths.join(TreePaths.join(top, places.of(plugin.root())), Plugins.MANIFEST),
                    Json.indented(Json.object("name", atRoot.name(), "description", atRoot.description())) + "\n");
            List<String> missing = new ArrayList<>(plugin.dependencies());
            used.forEach(other -> missing.remove(other.name()));
            if (!missing.isEmpty()) {
                notes.add("the plugin " + plugin.name() + " depends on the plugins " + String.join(", ", missing)
                        + "; name them with --skill to add them");
            }
        }
    }

    private void noteRepositoryFiles() {
        if (chosen.stream().anyMatch(node -> node.path().isEmpty())) {
            List<String> names = files.below("").stream()
                    .filter(file -> !places.isChosen(file))
                    .map(file -> Printable.path(file.split("/", 2)[0]))
                    .distinct()
                    .toList();
            if (!names.isEmpty()) {
                notes.add("left out, as they are for work on the source itself: " + String.join(", ", names));
            }
        }
    }
}
