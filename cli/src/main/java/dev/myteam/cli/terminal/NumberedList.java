package dev.myteam.cli.terminal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The picker for a terminal that can only print lines. */
final class NumberedList {
    private static final Pattern RANGE = Pattern.compile("(\\d{1,9})(?:-(\\d{1,9}))?");

    private final Dialogue dialogue;
    private final List<Pickable> choices;

    NumberedList(Dialogue dialogue, List<Pickable> choices) {
        this.dialogue = dialogue;
        this.choices = choices;
    }

    List<Integer> ask(String title) throws IOException {
        List<Paragraph> lines = new ArrayList<>(List.of(Paragraph.of(Tone.STRONG, title)));
        for (int i = 0; i < choices.size(); i++) {
            Pickable choice = choices.get(i);
            String words = (choice.group().isEmpty() ? "" : choice.group() + ": ") + choice.label() + "  "
                    + choice.description();
            String number = String.format("%4d  ", i + 1);
            lines.add(Paragraph.labelled(
                    Tone.FAINT, number, Tone.PLAIN, dialogue.look().cut(words, dialogue.width() - number.length())));
        }
        dialogue.say(lines);
        while (true) {
            String answer = dialogue.ask("Which?", "Numbers (1 3-5), names, or all:");
            if (answer.isEmpty()) {
                throw new Cancelled();
            }
            List<String> words = List.of(answer.split("[ ,]+", -1));
            List<String> unknown =
                    words.stream().filter(word -> meant(word).isEmpty()).toList();
            if (unknown.isEmpty()) {
                NavigableSet<Integer> picked = new TreeSet<>();
                words.forEach(word -> picked.addAll(meant(word)));
                return List.copyOf(picked);
            }
            dialogue.say(List.of(Paragraph.of(Tone.CAUTION, "Not in the list: '" + unknown.get(0) + "'")));
        }
    }

    private List<Integer> meant(String word) {
        Matcher range = RANGE.matcher(word);
        if (range.matches()) {
            int first = Integer.parseInt(range.group(1));
            int last = range.group(2) == null ? first : Integer.parseInt(range.group(2));
            return first < 1 || last > choices.size()
                    ? List.of()
                    : IntStream.range(first - 1, last).boxed().toList();
        }
        return IntStream.range(0, choices.size())
                .filter(i -> !word.isEmpty()
                        && (word.equals("all")
                                ? choices.get(i).usual()
                                : List.of(choices.get(i).name(), choices.get(i).group())
                                        .contains(word)))
                .boxed()
                .toList();
    }
}
