package dev.myteam.cli.terminal;

import dev.myteam.cli.console.Console;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.install.review.Passage;
import dev.myteam.internal.install.review.Passages;
import dev.myteam.internal.install.review.ReviewFinding;
import dev.myteam.internal.install.review.ReviewMaterial;
import dev.myteam.model.MyTeamException;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Takes a person through a review: the findings, the text with each finding in its place, and the question. */
public final class ReviewDialogue {
    /** What the history says of an approval that was given here. */
    public static final String BASIS = "reviewed at a terminal";

    private static final int FINDINGS_BEFORE_QUESTION = 6;
    private static final int FINDINGS_BEFORE_TEXT = 30;

    private final Look look;
    private final Document document = new Document();

    private ReviewDialogue(Look look) {
        this.look = look;
    }

    /** Returns whether the person approves all of it. Text that fits on the screen needs no pager. */
    public static boolean approves(Dialogue dialogue, List<ReviewMaterial> materials) throws IOException {
        Document document = new ReviewDialogue(dialogue.look()).write(materials);
        String question =
                "Approve " + (materials.size() == 1 ? materials.get(0).path() : "all " + materials.size()) + "?";
        dialogue.say(List.of(Paragraph.BLANK));
        if (dialogue.fits(document.paragraphs())) {
            dialogue.say(document.paragraphs());
            return dialogue.confirm(question);
        }
        boolean paged = dialogue.page(document);
        List<Paragraph> cards = new ArrayList<>();
        materials.forEach(
                each -> cards.addAll(new ReviewCard(each, dialogue.look()).paragraphs(FINDINGS_BEFORE_QUESTION)));
        dialogue.say(cards);
        while (true) {
            String answer =
                    dialogue.ask(question, paged ? "[y/N] or r to read again:" : "[y/N] or r to read the text:");
            if (!answer.matches("(?i)r|read")) {
                return Console.isYes(answer);
            } else if (!dialogue.page(document)) {
                dialogue.print(document);
            }
        }
    }

    /** Returns the failure of a command whose review ended in a no. */
    public static MyTeamException declined() {
        return new MyTeamException("not approved; nothing was changed");
    }

    private Document write(List<ReviewMaterial> materials) throws IOException {
        Passages passages = new Passages();
        for (ReviewMaterial material : materials) {
            document.startSection(material.path());
            new ReviewCard(material, look).paragraphs(FINDINGS_BEFORE_TEXT).forEach(document::add);
            Map<String, List<ReviewFinding>> byFile = material.findings().stream()
                    .filter(finding -> finding.rank() != ReviewFinding.Rank.LOW)
                    .collect(Collectors.groupingBy(ReviewFinding::file));
            passages.read(
                    material,
                    passage -> write(passage, new ArrayDeque<>(byFile.getOrDefault(passage.file(), List.of()))));
        }
        return document;
    }

    private void write(Passage passage, Deque<ReviewFinding> findings) {
        document.startSection(Printable.path(passage.file()));
        boolean brief = passage.form() == Passage.Form.BRIEF;
        document.add(Paragraph.labelled(
                Tone.FAINT, look.glyph(Glyph.RULE).repeat(2) + " ", brief ? Tone.PLAIN : Tone.ACCENT, passage.title()));
        boolean whole = passage.form() == Passage.Form.WHOLE;
        if (!whole) {
            mark(findings, Integer.MAX_VALUE);
        }
        int number = 0;
        for (String line : passage.text().lines().toList()) {
            number++;
            Tone tone = passage.form() == Passage.Form.CHANGES ? toneOfChange(line) : Tone.PLAIN;
            String label = whole ? Integer.toString(number) : "";
            document.add(Paragraph.quoted(look, " ".repeat(Math.max(0, 4 - label.length())) + label, tone, line));
            mark(findings, number);
        }
        mark(findings, Integer.MAX_VALUE);
        if (!brief) {
            document.add(Paragraph.BLANK);
        }
    }

    /** Puts the findings up to a line below the last paragraph. */
    private void mark(Deque<ReviewFinding> findings, int line) {
        if (!findings.isEmpty() && findings.element().line() <= line) {
            document.markFinding();
        }
        while (!findings.isEmpty() && findings.element().line() <= line) {
            ReviewFinding finding = findings.remove();
            Tone tone = ReviewCard.tone(finding);
            document.add(Paragraph.labelled(
                    tone, "     " + ReviewCard.label(finding, look), tone, finding.kind() + ": " + finding.text()));
        }
    }

    private static Tone toneOfChange(String line) {
        return line.startsWith("+")
                ? Tone.GOOD
                : line.startsWith("-") ? Tone.DANGER : line.startsWith("@") ? Tone.FAINT : Tone.PLAIN;
    }
}
