package dev.myteam.internal.agents.content;

import dev.myteam.internal.agents.dialect.HeaderFields;
import dev.myteam.internal.agents.dialect.Offered;
import dev.myteam.internal.agents.folder.AgentFolder;
import dev.myteam.internal.agents.folder.SyncContent;
import dev.myteam.internal.author.validate.Validator;
import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.model.Kind;
import dev.myteam.spi.NodePath;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * One entry that stands for many skills of a source, so that a session pays for one description rather than all of them.
 *
 * @param source the node path that they lie below, or the name of their install
 */
public record SkillIndex(NodePath source, List<Offered> skills) {
    /** An agent that reads a skill with its shell sees no more than about this many characters. */
    private static final int BUDGET = 30_000;

    private static final int SHORTEST = 60;

    /** Returns what the agent is told in every session, with as many of the skills' names as fit. */
    public String description() {
        return Offered.cut(
                Revealed.oneLine("An index of " + skills.size() + " skills from " + source.name()
                        + ". Load it to find the one for a task about any of: "
                        + skills.stream().map(SkillIndex::name).distinct().collect(Collectors.joining(", "))),
                Validator.MAX_DESCRIPTION);
    }

    /** Returns its folder, which also holds each skill whose own files an agent may not read. */
    public SyncContent.Copy copy(String name, Site site, Listings listings) throws IOException {
        Map<String, SyncContent.File> files = new TreeMap<>();
        List<Path> definitions = new ArrayList<>();
        for (Offered skill : skills) {
            definitions.add(
                    site.reaches(skill.node()) && !needsCopy(skill)
                            ? original(skill)
                            : copied(skill, site, listings, files));
        }
        Path top = definitions.stream()
                .map(Folders::parent)
                .reduce(SkillIndex::above)
                .orElseThrow();
        List<String> paths = definitions.stream()
                .map(file -> Environment.slashed(top.relativize(file)))
                .toList();
        int spare = BUDGET
                - paths.stream()
                        .mapToInt(path -> path.length() + "- ``: \n".length())
                        .sum();
        StringBuilder text = new StringBuilder(HeaderFields.NONE
                        .with("name", name)
                        .with("description", description())
                        .fenced())
                .append(
                        "\nFind the skill that fits your task, read its file, and follow it. The paths below start from `")
                .append(Printable.line(site.show(top)))
                .append("`. Paths in a skill start from its own folder.\n\n");
        for (int i = 0; i < skills.size(); i++) {
            String description = Offered.cut(
                    Revealed.oneLine(skills.get(i).shortDescription()), Math.max(SHORTEST, spare / skills.size()));
            text.append("- `")
                    .append(Printable.line(paths.get(i)))
                    .append("`: ")
                    .append(description)
                    .append('\n');
        }
        files.put(AgentFolder.SKILL_FILE, SyncContent.File.of(text.toString()));
        return new SyncContent.Copy(files);
    }

    /** No agent fills in a variable in a file that it merely reads, or lists what lies below it. */
    private static boolean needsCopy(Offered skill) {
        return skill.definition().instructions().contains("CLAUDE_PLUGIN_ROOT")
                || skill.definition().instructions().contains("CLAUDE_SKILL_DIR")
                || !Revealed.sections(skill, child -> Optional.empty()).isEmpty();
    }

    private static Path original(Offered skill) {
        return Folders.real(skill.node().file(""))
                .resolve(skill.node().definitionName(Kind.SKILL).orElseThrow());
    }

    private Path copied(Offered skill, Site site, Listings listings, Map<String, SyncContent.File> files)
            throws IOException {
        List<String> segments = skill.path().segments();
        boolean below = skill.path().startsWith(source) && !skill.path().equals(source);
        String folder =
                String.join("/", segments.subList(below ? source.segments().size() : 0, segments.size()));
        SkillFiles own = new SkillFiles(skill, site, listings, folder);
        files.put(folder + "/" + SkillFiles.NESTED, SyncContent.File.of(own.body()));
        own.addTo(files);
        skill.node().refuseIfHeld();
        return site.place().resolve(folder).resolve(SkillFiles.NESTED);
    }

    private static Path above(Path one, Path other) {
        return other.startsWith(one) || one.getParent() == null ? one : above(Folders.parent(one), other);
    }

    private static String name(Offered skill) {
        return skill.name().isEmpty() ? skill.path().name() : skill.name();
    }
}
