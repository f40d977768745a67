package dev.myteam.internal.trust;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.myteam.internal.trust.Sums.Sum;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class FingerprintTest {
    @Property(seed = "1", tries = 200)
    void theOrderOfFilesDoesNotCount(@ForAll("files") Map<String, String> files, @ForAll Random random) {
        List<String> paths = new ArrayList<>(files.keySet());
        Collections.shuffle(paths, random);
        Map<String, String> shuffled = new LinkedHashMap<>();
        paths.forEach(path -> shuffled.put(path, files.get(path)));

        assertThat(sums(shuffled).fingerprint()).isEqualTo(sums(files).fingerprint());
    }

    @Property(seed = "2", tries = 200)
    void lineEndsDoNotCountInFilesOrInTheirList(@ForAll("files") Map<String, String> files) {
        Map<String, String> checkedOut = new HashMap<>();
        files.forEach((path, text) -> checkedOut.put(path, text.replace("\n", "\r\n")));
        Sums listed = Sums.parse(sums(checkedOut).text().replace("\n", "\r\n").getBytes(UTF_8));

        assertThat(listed.fingerprint()).isEqualTo(sums(files).fingerprint());
        assertThat(listed.all().keySet()).isEqualTo(files.keySet());
        files.forEach((path, text) -> assertThat(listed.get(path)).contains(new Sum(digest(text), false)));
    }

    @Property(seed = "3", tries = 300)
    void anyOtherDifferenceCounts(@ForAll("files") Map<String, String> files, @ForAll("path") String path) {
        Map<String, String> edited = new HashMap<>(files);
        edited.merge(path, "\r", String::concat);
        Map<String, Sum> asLink = new HashMap<>(sums(edited).all());
        asLink.put(path, new Sum(asLink.get(path).digest(), true));

        assertThat(List.of(
                        sums(files).fingerprint(),
                        sums(edited).fingerprint(),
                        Sums.of(asLink).fingerprint()))
                .doesNotHaveDuplicates();
    }

    @Test
    void aLineEndAcrossTwoReadsIsOneLineEndAndBinaryKeepsItsOwn() {
        String lead = "a".repeat((1 << 16) - 1);

        assertThat(digest(lead + "\r\nb")).isEqualTo(Digests.exact((lead + "\nb").getBytes(UTF_8)));
        assertThat(digest(lead + "\rb")).isEqualTo(Digests.exact((lead + "\rb").getBytes(UTF_8)));
        assertThat(digest("\0\r\n")).isNotEqualTo(digest("\0\n"));
    }

    @Provide
    Arbitrary<String> path() {
        return Arbitraries.strings().withChars("abn/. @\\\n\r茶").ofMinLength(1).ofMaxLength(6);
    }

    @Provide
    Arbitrary<Map<String, String>> files() {
        return Arbitraries.maps(
                        path(), Arbitraries.strings().withChars("ab \né").ofMaxLength(20))
                .ofMaxSize(12);
    }

    private static Sums sums(Map<String, String> files) {
        Map<String, Sum> sums = new LinkedHashMap<>();
        files.forEach((path, text) -> sums.put(path, new Sum(digest(text), false)));
        return Sums.of(sums);
    }

    private static String digest(String text) {
        return Digests.content(text.getBytes(UTF_8));
    }
}
