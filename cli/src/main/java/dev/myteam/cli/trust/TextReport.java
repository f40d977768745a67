package dev.myteam.cli.trust;

import dev.myteam.cli.console.Invocation;
import dev.myteam.cli.console.UsageException;
import dev.myteam.internal.base.json.Json;
import dev.myteam.internal.install.review.ReviewMaterial;
import dev.myteam.internal.install.review.TextPage;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** What {@code trust show --text} prints: one {@link TextPage}, between a heading and the next command. */
record TextReport(Shown shown, Invocation call) {
    private static final String END =
            "\nThat was all of it. Refuse it with `trust reject PATH --basis TEXT`. If it is safe:\n";
    private static final int MIN_ROOM = TextPage.MAX_BYTES / 2;

    void print(int number, boolean json) throws IOException {
        List<ReviewMaterial> materials = shown.materials(ReviewMaterial::toRead);
        Optional<String> fingerprint = shown.fingerprint();
        boolean unreviewed = !materials.stream().allMatch(ReviewMaterial::isVerified);
        TextPage page = TextPage.of(materials, number, room(materials, fingerprint));
        if (number > page.count()) {
            throw new UsageException(
                    "there is no page " + number + "; the last is " + page.count(),
                    pageCommand(page.count(), fingerprint));
        }
        boolean last = number == page.count();
        Optional<String> next = last
                ? fingerprint.filter(unused -> unreviewed).map(shown.steps()::approve)
                : Optional.of(pageCommand(number + 1, fingerprint));
        String text = materials.isEmpty()
                ? TrustOutput.NOTHING_WAITS + "\n"
                : heading(number, page.count(), materials) + page.body();
        if (json) {
            call.console()
                    .json(Json.object(
                            "fingerprint", fingerprint,
                            "page", number,
                            "pages", page.count(),
                            "unreviewed", unreviewed,
                            "text", text,
                            "next", next.map(call::pasteable)));
        } else {
            call.console().print(text + (last && next.isPresent() ? END : ""));
            next.ifPresent(call::next);
        }
    }

    /** Returns the bytes that are left for text on any page, which must not depend on the page's number. */
    private int room(List<ReviewMaterial> materials, Optional<String> fingerprint) {
        int most = Integer.MAX_VALUE;
        String frame = heading(most, most, materials) + END + "next: " + call.pasteable(pageCommand(most, fingerprint));
        int room = TextPage.MAX_BYTES - TextPage.bytes(frame);
        if (room < MIN_ROOM) {
            throw new UsageException(
                    "those paths would fill half of each page; name fewer, or the folder that holds them",
                    "myteam trust status");
        }
        return room;
    }

    private String pageCommand(int number, Optional<String> fingerprint) {
        return fingerprint.isPresent()
                ? shown.steps().page(number, fingerprint.get())
                : shown.steps().page(number);
    }

    private static String heading(int number, int count, List<ReviewMaterial> materials) {
        return "Page " + number + " of " + count + ". " + TextPage.heading(materials);
    }
}
