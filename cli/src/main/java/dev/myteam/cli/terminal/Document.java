package dev.myteam.cli.terminal;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;

/** A long text, with the places that a reader can jump to. Each is the index of a paragraph. */
final class Document {
    private final List<Paragraph> paragraphs = new ArrayList<>();
    private final NavigableMap<Integer, String> sections = new TreeMap<>();
    private final NavigableSet<Integer> findings = new TreeSet<>();

    void add(Paragraph paragraph) {
        paragraphs.add(paragraph);
    }

    /** Makes the next paragraph the start of a section, such as a file. */
    void startSection(String name) {
        sections.put(paragraphs.size(), name);
    }

    /** Marks the last paragraph as one that a finding is about. */
    void markFinding() {
        findings.add(paragraphs.size() - 1);
    }

    List<Paragraph> paragraphs() {
        return paragraphs;
    }

    NavigableMap<Integer, String> sections() {
        return sections;
    }

    NavigableSet<Integer> findings() {
        return findings;
    }
}
