package dev.myteam.internal.author.validate;

import static dev.myteam.internal.author.validate.Findings.quote;

import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.text.HiddenText;
import dev.myteam.internal.base.text.Text;
import dev.myteam.internal.nodes.NodeFolder;
import dev.myteam.internal.nodes.definition.Definition;
import dev.myteam.internal.trust.FileNames;
import dev.myteam.model.Kind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Checks the files that belong to one node, and how its instructions lead to them. */
final class FileCheck {
    private static final String ASSETS = "assets";
    private static final String REFERENCES = "references";
    private static final Set<String> RESOURCE_FOLDERS = Set.of("scripts", REFERENCES, ASSETS);
    private static final Pattern FOR_PEOPLE =
            Pattern.compile("(?i)(README|CHANGELOG|INSTALLATION[_-]GUIDE|QUICK[_-]REFERENCE)(\\.(md|txt|rst))?");
    private static final Pattern CONTENTS_TITLE =
            Pattern.compile("(?i)[#*_ ]*((table of )?contents|toc|index|in this (file|guide|document))[*_: ]*(:.*)?");
    private static final int MAX_LINES_WITHOUT_CONTENTS = 100;
    private static final int TOP_LINES = 50;
    private static final int FEWEST_SECTIONS = 3;
    private static final long MAX_SCANNED_BYTES = 1 << 20;

    private final NodeFolder node;
    private final Findings findings;
    private final LinkCheck links;
    private final Set<Path> linked = new HashSet<>();
    private final StringBuilder instructions = new StringBuilder();

    FileCheck(NodeFolder node, Findings findings) {
        this.node = node;
        this.findings = findings;
        this.links = new LinkCheck(node);
    }

    /** Checks a definition's links. Call it before {@link #folder}, which needs to know where they lead. */
    void definition(Definition definition, Findings inFile) {
        instructions.append(definition.instructions());
        linked.addAll(links.run(definition.instructions(), definition.instructionsLine(), inFile)
                .keySet());
    }

    /** Checks the files in the node's own folder, or in a plain folder below it. */
    void folder(NodeFolder folder) {
        for (String name : folder.names()) {
            Path file = folder.file(name);
            if (name.startsWith(".")
                    || FileNames.isDefinition(name)
                    || isUnder(ASSETS, folder.file(""))
                    || !Files.isRegularFile(file)) {
                continue;
            }
            Findings inFile = findings.about(file);
            if (folder.path().equals(node.path())) {
                checkName(name, inFile);
            }
            if ((findings.checksProse() || mayNotLoad(file)) && (isMarkdown(file) || isSmall(file))) {
                inFile.attempt(Rule.UNREADABLE, () -> checkContent(folder.read(name), inFile));
            }
        }
    }

    static void hiddenText(Text text, Findings findings) {
        for (HiddenText.Line line : HiddenText.in(text.content())) {
            findings.add(
                    Rule.HIDDEN_UNICODE,
                    line.number(),
                    "agents read characters here that people cannot see (" + line.describe() + "); delete them");
        }
    }

    private static boolean mayNotLoad(Path file) {
        return !Files.isReadable(file) || (isMarkdown(file) && !isSmall(file));
    }

    private static boolean isSmall(Path file) {
        try {
            return Files.size(file) <= MAX_SCANNED_BYTES;
        } catch (IOException reportedOnReading) {
            return true;
        }
    }

    private void checkName(String name, Findings inFile) {
        if (RESOURCE_FOLDERS.contains(name)) {
            inFile.add(Rule.RESOURCE_FOLDER, 1, "agents expect a folder of this name; rename the file");
        } else if (FOR_PEOPLE.matcher(name).matches() && node.is(Kind.SKILL) && !isNamed(inFile.file())) {
            inFile.add(Rule.STRAY_FILE, 1, "notes for people only distract an agent; move the file out of the skill");
        }
    }

    private void checkContent(byte[] bytes, Findings inFile) {
        if (Text.isBinary(bytes)) {
            return;
        }
        Text text = Text.decode(bytes);
        Path file = inFile.file();
        if (isMarkdown(file) || !text.guessed()) {
            hiddenText(text, inFile);
        }
        if (isMarkdown(file)) {
            Map<Path, Integer> targets = links.run(text.content(), 1, inFile);
            if (inFile.reports(Rule.REFERENCE_CONTENTS) && (isNamed(file) || isUnder(REFERENCES, file))) {
                targets.forEach((target, line) -> checkDepth(target, line, inFile));
                checkContentsList(text.content(), inFile);
            }
        }
    }

    private void checkDepth(Path target, int line, Findings inFile) {
        if (isMarkdown(target)
                && !target.equals(inFile.file())
                && !FileNames.isDefinition(Folders.name(target))
                && !isUnder(ASSETS, target)
                && !isNamed(target)) {
            inFile.add(
                    Rule.REFERENCE_DEPTH,
                    line,
                    quote(relative(target))
                            + " is reached only through another reference; link it from the instructions");
        }
    }

    private static void checkContentsList(String text, Findings inFile) {
        long length = text.lines().count();
        if (length <= MAX_LINES_WITHOUT_CONTENTS
                || text.lines().limit(TOP_LINES).anyMatch(CONTENTS_TITLE.asMatchPredicate())) {
            return;
        }
        Markdown markdown = Markdown.parse(text, 1);
        long linksToSections = markdown.links().stream()
                .filter(link -> link.line() <= TOP_LINES && link.destination().startsWith("#"))
                .count();
        if (markdown.headings() >= FEWEST_SECTIONS && linksToSections < FEWEST_SECTIONS) {
            inFile.add(
                    Rule.REFERENCE_CONTENTS,
                    1,
                    "a reference of " + length + " lines has no contents list; put one at the top");
        }
    }

    /** Returns whether the instructions link to a file or spell out its path. */
    private boolean isNamed(Path file) {
        return linked.contains(file) || instructions.indexOf(relative(file)) >= 0;
    }

    private boolean isUnder(String folder, Path file) {
        return file.startsWith(node.file(folder));
    }

    private String relative(Path file) {
        return Environment.slashed(node.file("").relativize(file));
    }

    private static boolean isMarkdown(Path file) {
        return Folders.name(file).toLowerCase(Locale.ROOT).endsWith(".md");
    }
}
