package dev.myteam.internal.install.layout;

import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.host.Diagnostics;
import dev.myteam.internal.base.text.NearNames;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.base.text.Shell;
import dev.myteam.internal.install.Offer;
import dev.myteam.internal.install.fetch.Remote;
import dev.myteam.model.Kind;
import dev.myteam.model.MyTeamException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Chooses skills for the pool, which holds one of each name. */
public final class SourceSkills {
    private final Remote remote;
    private final SkillSource source;
    private final Diagnostics diagnostics;
    private final SourceNodes nodes;
    private final Choice choice;

    public SourceSkills(Remote remote, SkillSource source, Diagnostics diagnostics) throws IOException {
        this.remote = remote;
        this.source = source;
        this.diagnostics = diagnostics;
        this.nodes = new SourceNodes(new SourceFiles(remote, source.folder()), Set.of(Kind.SKILL), Optional.empty());
        this.choice = new Choice(
                nodes, "", source.folder().isEmpty() ? source.name(remote) : TreePaths.name(source.folder()));
    }

    /** Returns the skills that were asked for by folder name, path or header name; if none was, all that the source offers. */
    public List<FoundSkill> choose(List<String> wanted) throws IOException {
        List<SourceNode> chosen = new ArrayList<>();
        for (String name : wanted) {
            chosen.add(named(name));
        }
        if (wanted.isEmpty()) {
            chosen.addAll(nodes.in(""));
            nodes.plugins().notes().forEach(diagnostics::warn);
            remote.warnOfOmissions(source.folder());
            remote.local().filter(Files::isDirectory).ifPresent(this::warnOfLinkedSkills);
        }
        if (chosen.isEmpty()) {
            throw new MyTeamException("no skill found in " + source.shown()
                    + "; a skill is a folder with a SKILL.md. Check the path, or name the skill with --skill");
        }
        return firstOfEachName(chosen);
    }

    /** Agents' skills folders often hold links to skills that lie elsewhere, and a source's links are never followed. */
    private void warnOfLinkedSkills(Path local) {
        for (String file : nodes.files().below("")) {
            Path link = local.resolve(file);
            if (Files.exists(link.resolve("SKILL.md")) && !Folders.real(link).startsWith(Folders.real(local))) {
                diagnostics.warn(Printable.path(file) + " is left out, because it is a link; install "
                        + Printable.line(link.toString()) + " by itself");
            }
        }
    }

    private SourceNode named(String name) throws IOException {
        List<SourceNode> found = choice.named(name, Offer.Type.SKILL);
        if (found.isEmpty()) {
            found = choice.candidates().stream()
                    .filter(skill -> folderOf(skill).equals(name))
                    .toList();
        }
        if (found.isEmpty()) {
            found = choice.namedInHeader(name, any -> true);
        }
        if (found.isEmpty()) {
            throw notFound(name);
        }
        return found.get(0);
    }

    private MyTeamException notFound(String name) throws IOException {
        List<String> near = NearNames.near(
                name,
                choice.candidates().stream().map(choice::nameOf).distinct().toList());
        String hint = near.stream().map(Printable::path).collect(Collectors.joining(", "));
        return new MyTeamException(
                "no skill '" + Printable.line(name) + "' in " + source.shown()
                        + remote.leftOutAs(name).stream().map(why -> "\n" + why).collect(Collectors.joining())
                        + (near.isEmpty() ? "" : "\nDid you mean: " + hint),
                Shell.myteam("install", source.typed(), "--list"));
    }

    private List<FoundSkill> firstOfEachName(List<SourceNode> skills) {
        Map<String, FoundSkill> byName = new LinkedHashMap<>();
        for (SourceNode skill : skills) {
            String folder = folderOf(skill);
            FoundSkill first = byName.computeIfAbsent(choice.nameOf(skill), name -> new FoundSkill(name, folder));
            if (!first.folder().equals(folder)) {
                diagnostics.warn(Printable.path(folder) + " is left out, because " + Printable.path(first.folder())
                        + " has the same name; to have both, pass its path to --skill, with --as");
            }
        }
        return List.copyOf(byName.values());
    }

    private String folderOf(SourceNode skill) {
        return TreePaths.join(source.folder(), skill.path());
    }
}
