package dev.myteam.internal.author.validate;

import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.text.Text;
import dev.myteam.internal.nodes.NodeFolder;
import dev.myteam.internal.nodes.definition.Definition;
import dev.myteam.internal.nodes.definition.Flaw;
import dev.myteam.internal.trust.FileNames;
import dev.myteam.model.Kind;
import java.util.Iterator;
import java.util.List;

/** Checks one {@code role.md} or {@code skill.md}: its name, how it was saved, its header and its body. */
final class DefinitionCheck {
    /** How a template marks what its author has yet to write. */
    static final String TODO = "[TODO:";

    private static final int MAX_BODY_LINES = 500;

    private final NodeFolder node;
    private final Kind kind;
    private final Findings findings;

    DefinitionCheck(NodeFolder node, Kind kind, Findings findings) {
        this.node = node;
        this.kind = kind;
        this.findings = findings;
    }

    Definition run(boolean allowTodos) {
        String name = Folders.name(findings.file());
        checkFileName(name);
        byte[] bytes = node.read(name);
        Definition definition = Definition.read(bytes, node.display(name));
        definition.flaws().forEach(flaw -> findings.add(rule(flaw.type()), flaw.line(), flaw.text()));
        if (findings.checksProse()) {
            FileCheck.hiddenText(Text.decode(bytes), findings);
        }
        definition.header().ifPresent(header -> new HeaderCheck(definition, header, findings).run());
        if (!has(definition, Flaw.Type.UNCLOSED_HEADER)) {
            checkStart(definition, bytes);
            checkDescribed(definition);
        }
        if (findings.checksProse()) {
            checkBody(definition, allowTodos);
        }
        return definition;
    }

    private void checkFileName(String name) {
        List<String> spellings = node.names().stream()
                .filter(other -> FileNames.isDefinition(other, kind))
                .toList();
        if (spellings.size() > 1) {
            findings.add(
                    Rule.TWO_DEFINITIONS,
                    1,
                    "of " + String.join(" and ", spellings) + ", only this one is read; keep one");
        } else if (!name.equals(Validator.PORTABLE_FILE)) {
            findings.add(Rule.FILE_NAME, 1, "other agents look for " + Validator.PORTABLE_FILE + "; rename it");
        }
    }

    private void checkStart(Definition definition, byte[] bytes) {
        if (definition.header().isEmpty()) {
            findings.add(Rule.HEADER_START, 1, "there is no header; start with ---, the name, the description and ---");
        } else if (!has(definition, Flaw.Type.LATE_HEADER) && (bytes[0] != '-' || bytes[1] != '-')) {
            findings.add(
                    Rule.HEADER_START,
                    1,
                    "other agents do not find the header; save the file as UTF-8 with no byte-order mark");
        }
    }

    private void checkDescribed(Definition definition) {
        boolean needsNone = node.path().isRoot()
                || Folders.name(node.file("")).equals(Environment.TEAM_FOLDER)
                || node.names().contains(FileNames.INFO);
        if (!HeaderCheck.isDescribed(definition) && (findings.isPortable() || !needsNone)) {
            findings.add(
                    Rule.DESCRIPTION_MISSING,
                    1,
                    "there is no description, so agents cannot tell when to load it; write 'description:' in the header");
        }
    }

    private void checkBody(Definition definition, boolean allowTodos) {
        int first = definition.instructionsLine();
        int length = 0;
        Iterator<String> lines =
                definition.instructions().stripTrailing().lines().iterator();
        for (; lines.hasNext(); length++) {
            if (lines.next().contains(TODO) && !allowTodos) {
                findings.add(
                        Rule.BODY_TODO,
                        first + length,
                        "an unfilled " + TODO + " ...]; fill it in, or use --allow-todos");
            }
        }
        if (length == 0 && !printsMoreThanItsBody()) {
            findings.add(
                    Rule.BODY_EMPTY, Math.max(1, first - 1), "there are no instructions; write them after the header");
        } else if (length > MAX_BODY_LINES) {
            findings.add(
                    Rule.BODY_LENGTH,
                    first + MAX_BODY_LINES,
                    "the body has " + length + " lines, over the advised " + MAX_BODY_LINES
                            + "; move detail into references");
        }
    }

    private boolean printsMoreThanItsBody() {
        return node.names().stream().anyMatch(FileNames::isScript)
                || node.subfolders().stream().anyMatch(NodeFolder::isNode);
    }

    private static boolean has(Definition definition, Flaw.Type type) {
        return definition.flaws().stream().anyMatch(flaw -> flaw.type() == type);
    }

    private static Rule rule(Flaw.Type type) {
        return switch (type) {
            case ENCODING -> Rule.ENCODING;
            case LATE_HEADER -> Rule.HEADER_START;
            case UNCLOSED_HEADER -> Rule.HEADER_UNCLOSED;
            case CONTROL_CODE -> Rule.HEADER_CONTROL;
            case INVALID_HEADER -> Rule.HEADER_YAML;
            case UNQUOTED_VALUE -> Rule.UNQUOTED_VALUE;
            case CUT_BY_COMMENT -> Rule.CUT_BY_COMMENT;
            case REPEATED_KEY -> Rule.REPEATED_KEY;
        };
    }
}
