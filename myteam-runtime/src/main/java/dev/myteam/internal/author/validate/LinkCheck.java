package dev.myteam.internal.author.validate;

import static dev.myteam.internal.author.validate.Findings.quote;

import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.text.Percent;
import dev.myteam.internal.nodes.NodeFolder;
import dev.myteam.internal.nodes.NodeOrFolder;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Checks the relative links in one node's Markdown files. */
final class LinkCheck {
    /** A URL, an absolute path, a place in the page, or a path with a variable in it. */
    private static final Pattern NOT_RELATIVE = Pattern.compile("^([A-Za-z][A-Za-z0-9+.-]*:|[/#?~]|$)|[${]");

    private final NodeFolder node;

    LinkCheck(NodeFolder node) {
        this.node = node;
    }

    /** Returns what the living links of a file lead to, each with the line of its first link. */
    Map<Path, Integer> run(String text, int firstLine, Findings findings) {
        Map<Path, Integer> targets = new LinkedHashMap<>();
        for (Markdown.Link link : Markdown.links(text, firstLine)) {
            if (NOT_RELATIVE.matcher(link.destination()).find()) {
                continue;
            }
            Optional<Path> target = find(link.destination(), findings);
            String subject = "the link to " + quote(link.destination());
            if (target.isEmpty()) {
                findings.add(Rule.DEAD_LINK, link.line(), subject + " leads to no file; fix it, or add the file");
            } else if (target.get().startsWith(node.file(""))) {
                targets.putIfAbsent(target.get(), link.line());
            } else {
                findings.add(
                        Rule.OUTSIDE_LINK,
                        link.line(),
                        subject + " leaves the skill, and breaks in a copy; move the file in, or use a URL");
            }
        }
        return targets;
    }

    /** Markdown starts from the file, Agent Skills from the skill, and an agent's working folder is the project's. */
    private Optional<Path> find(String destination, Findings findings) {
        List<Path> bases = new ArrayList<>(List.of(Folders.parent(findings.file()), node.file("")));
        if (NodeOrFolder.isMounted(node)) {
            node.catalog().project().ifPresent(project -> bases.add(project.folder()));
        }
        String path = destination.split("[#?]", 2)[0];
        return bases.stream()
                .flatMap(base -> Stream.of(Percent.decoded(path), path).flatMap(name -> existing(base, name).stream()))
                .findFirst();
    }

    private static Optional<Path> existing(Path base, String name) {
        try {
            Path file = base.resolve(name);
            return Files.exists(file) ? Optional.of(file.normalize()) : Optional.empty();
        } catch (InvalidPathException noFileHasThatName) {
            return Optional.empty();
        }
    }
}
