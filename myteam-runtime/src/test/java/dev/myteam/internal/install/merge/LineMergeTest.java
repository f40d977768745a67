package dev.myteam.internal.install.merge;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class LineMergeTest {
    @Property(seed = "1", tries = 1000)
    void aCleanMergeLosesNoLineOfEitherSideAndRevivesNone(@ForAll @IntRange(max = 30) int size, @ForAll Random random) {
        List<String> base = IntStream.range(0, size)
                .mapToObj(i -> random.nextInt(4) == 0 ? "" : "base " + i)
                .toList();
        List<String> local = edited(base, "local", random);
        List<String> upstream = edited(base, "upstream", random);
        String lineEnd = random.nextBoolean() ? "\n" : "\r\n";

        LineMerge merge = LineMerge.of(bytes(base, "\n"), bytes(local, lineEnd), bytes(upstream, "\n"));

        if (merge instanceof LineMerge.Merged merged) {
            List<String> lines = new String(merged.bytes(), UTF_8).lines().toList();
            assertThat(starting(lines, "local")).isEqualTo(starting(local, "local"));
            assertThat(starting(lines, "upstream")).isEqualTo(starting(upstream, "upstream"));
            assertThat(starting(lines, "base"))
                    .isEqualTo(starting(local, "base").stream()
                            .filter(upstream::contains)
                            .toList());
        } else {
            assertThat(((LineMerge.Conflicts) merge).lines())
                    .isNotEmpty()
                    .allMatch(line -> line >= 1 && line <= Math.max(1, local.size()));
        }
    }

    @Property(seed = "2", tries = 300)
    void changesThatAreApartAlwaysMerge(@ForAll @IntRange(max = 15) int size, @ForAll Random random) {
        List<String> top = IntStream.range(0, size).mapToObj(i -> "top " + i).toList();
        List<String> bottom =
                IntStream.range(0, size).mapToObj(i -> "bottom " + i).toList();
        List<String> local = edited(top, "local", random);
        List<String> upstream = edited(bottom, "upstream", random);

        LineMerge merge = LineMerge.of(joined(top, bottom), joined(local, bottom), joined(top, upstream));

        assertThat(((LineMerge.Merged) merge).bytes()).isEqualTo(joined(local, upstream));
    }

    @Property(seed = "3", tries = 20)
    void aTextThatIsComparedInSlicesMergesLikeAShortOne(@ForAll Random random) {
        List<String> base = new ArrayList<>();
        List<String> local = new ArrayList<>();
        List<String> upstream = new ArrayList<>();
        List<String> both = new ArrayList<>();
        for (int part = 0; part < 600; part++) {
            String name = "part " + part;
            List<String> lines =
                    IntStream.range(0, 9).mapToObj(i -> name + "." + i).toList();
            List<String> changed = edited(lines, name, random);
            boolean isLocal = random.nextBoolean();
            base.addAll(lines);
            local.addAll(isLocal ? changed : lines);
            upstream.addAll(isLocal ? lines : changed);
            both.addAll(changed);
            Stream.of(base, local, upstream, both).forEach(text -> text.addAll(List.of("", "end of " + name, "")));
        }

        LineMerge merge = LineMerge.of(bytes(base, "\n"), bytes(local, "\n"), bytes(upstream, "\n"));

        assertThat(((LineMerge.Merged) merge).bytes()).isEqualTo(bytes(both, "\n"));
    }

    @Test
    void keepsBytesThatAreNotUtf8AndAMissingLastLineEnd() {
        Charset western = Charset.forName("windows-1252");

        LineMerge merge =
                LineMerge.of("a\nb\nc".getBytes(western), "café\nb\nc".getBytes(western), "a\nb\nd".getBytes(western));

        assertThat(((LineMerge.Merged) merge).bytes()).isEqualTo("café\nb\nd".getBytes(western));
    }

    private static List<String> edited(List<String> base, String side, Random random) {
        List<String> lines = new ArrayList<>(base);
        for (int edit = random.nextInt(4); edit > 0; edit--) {
            int at = random.nextInt(lines.size() + 1);
            if (at < lines.size() && random.nextBoolean()) {
                lines.remove(at);
            }
            if (random.nextBoolean()) {
                lines.add(at, side + " " + edit);
            }
        }
        return lines;
    }

    private static List<String> starting(List<String> lines, String side) {
        return lines.stream().filter(line -> line.startsWith(side)).toList();
    }

    private static byte[] joined(List<String> top, List<String> bottom) {
        return bytes(
                Stream.of(top, List.of("middle"), bottom).flatMap(List::stream).toList(), "\n");
    }

    private static byte[] bytes(List<String> lines, String lineEnd) {
        return lines.stream()
                .map(line -> line + lineEnd)
                .collect(Collectors.joining())
                .getBytes(UTF_8);
    }
}
