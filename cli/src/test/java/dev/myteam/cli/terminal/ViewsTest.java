package dev.myteam.cli.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ViewsTest {
    private static final Look PLAIN = new Look(false, true);
    private static final List<Pickable> ENTRIES = List.of(
            new Pickable("green-tea", "drinks", "", "Brews 绿茶, " + "slowly ".repeat(60), true),
            new Pickable("tea", "drinks", "role", "Pours.", true),
            new Pickable("jam", "food", "", "Goes with tea.\u001B[2J", true),
            new Pickable("pie", "far", "plugin", "Lies elsewhere.", false));

    @Test
    void enterAloneTakesAllThatIsUsual() {
        assertThat(picked("\n")).containsExactly(0, 1, 2);
    }

    @Test
    void aNameAndEnterTakeThatOneThoughOthersMatch() {
        assertThat(picked("tea\n")).containsExactly(1);
        assertThat(picked("drinks\n")).containsExactly(0, 1);
    }

    @Test
    void picksOutlastASearch() {
        assertThat(picked("jam \u001Bpie \n")).containsExactly(2, 3);
    }

    @Test
    void thePagerShowsEveryWordBeforeSpaceLeavesIt() {
        Pager pager = new Pager(document(), PLAIN);
        List<String> seen = new ArrayList<>();

        do {
            seen.addAll(pager.draw(30, 7));
        } while (pager.press(' '));

        for (int line = 0; line < 40; line++) {
            assertThat(String.join("\n", seen)).contains("start" + line + " ", "end" + line + ".");
        }
    }

    @Test
    void noKeyAndNoSizeMakesAViewOverflow() {
        Random random = new Random(1);
        int[] keys = IntStream.concat("tea /nN][gGb\t\n\u0001\u007F茶".chars(), IntStream.rangeClosed(Key.END, Key.UP))
                .toArray();
        for (View view : List.of(new Picker("Add from kit", ENTRIES, PLAIN), new Pager(document(), PLAIN))) {
            for (int i = 0; i < 3000; i++) {
                int width = 24 + random.nextInt(100);
                int height = 5 + random.nextInt(30);

                assertThat(view.draw(width, height))
                        .hasSizeLessThanOrEqualTo(height)
                        .allMatch(row -> Look.width(row) <= width && !row.contains("\u001B"));
                view.press(keys[random.nextInt(keys.length)]);
            }
        }
    }

    private static List<Integer> picked(String keys) {
        Picker picker = new Picker("Add", ENTRIES, PLAIN);
        keys.chars().forEach(picker::press);
        return picker.picked();
    }

    private static Document document() {
        Document document = new Document();
        for (int line = 0; line < 40; line++) {
            if (line % 9 == 0) {
                document.startSection("file" + line);
            }
            document.add(Paragraph.quoted(
                    PLAIN, "    ", Tone.PLAIN, "start" + line + " 茶".repeat(line) + " end" + line + "."));
            if (line % 7 == 0) {
                document.markFinding();
            }
        }
        return document;
    }
}
