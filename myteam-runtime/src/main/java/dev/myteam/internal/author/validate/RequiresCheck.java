package dev.myteam.internal.author.validate;

import static dev.myteam.internal.author.validate.Findings.quote;

import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.nodes.NodeFolder;
import dev.myteam.internal.nodes.NodeOrFolder;
import dev.myteam.internal.nodes.Requirements;
import dev.myteam.internal.nodes.definition.Definition;
import dev.myteam.internal.nodes.definition.Requirement;
import dev.myteam.spi.NodePath;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Checks that each skill under {@code requires:} exists, and that none leads back to where it started. */
final class RequiresCheck {
    private static final int MAX_NAMED = 10;

    private final Map<String, Stated> stated = new LinkedHashMap<>();

    private record Stated(List<Requirement> items, Path folder, Findings findings) {}

    void note(NodeFolder node, Definition definition, Findings findings) {
        List<Requirement> items = Requirement.of(definition);
        if (!items.isEmpty()) {
            stated.put(node.path().toString(), new Stated(items, node.file(""), findings));
        }
    }

    /** A required skill may lie outside what is validated, so this reads the whole tree, but only if it has to. */
    void run(NodeFolder top) {
        if (stated.isEmpty()) {
            return;
        }
        List<NodeFolder> tops = new ArrayList<>(top.catalog().quiet().roots());
        if (!NodeOrFolder.isMounted(top)) {
            tops.add(top);
        }
        Requirements requirements = Requirements.below(tops);
        stated.forEach((node, its) -> {
            for (Requirement item : its.items()) {
                if (requirements.meaning(node, item).isEmpty() && !isBeside(its.folder(), item)) {
                    its.findings()
                            .add(
                                    Rule.REQUIRES_MISSING,
                                    item.line(),
                                    "it requires " + quote(item.text())
                                            + ", and there is no such skill; add it, or fix the name");
                }
            }
        });
        requirements.cycles().forEach(this::report);
    }

    private void report(List<String> cycle) {
        String names = cycle.stream()
                .limit(MAX_NAMED)
                .map(path -> path.substring(path.lastIndexOf('/') + 1))
                .collect(Collectors.joining(" -> ", "", cycle.size() > MAX_NAMED ? " -> ..." : ""));
        cycle.stream()
                .filter(stated::containsKey)
                .findFirst()
                .map(stated::get)
                .ifPresent(its -> its.findings()
                        .add(
                                Rule.REQUIRES_CYCLE,
                                its.items().get(0).line(),
                                "these require each other: " + names + "; drop one requirement, or join the skills"));
    }

    /** One skill of a repository may be validated alone. */
    private static boolean isBeside(Path folder, Requirement item) {
        return NodePath.isSegment(item.name())
                && Files.exists(Folders.parent(folder).resolve(item.name()).resolve(Validator.PORTABLE_FILE));
    }
}
