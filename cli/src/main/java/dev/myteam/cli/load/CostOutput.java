package dev.myteam.cli.load;

import dev.myteam.cli.console.Console;
import dev.myteam.internal.StartCost;
import dev.myteam.internal.base.json.Json;
import dev.myteam.internal.base.text.Printable;
import java.util.List;
import java.util.Locale;

/** Prints what a team costs, alike in {@code doctor} and {@code tree}. */
final class CostOutput {
    private static final int COSTLIEST = 10;

    private CostOutput() {}

    static void print(StartCost cost, Console console) {
        console.println("");
        String parts = cost.delivered() == 0
                ? ", all for the root role."
                : ": " + number(cost.rootRole()) + " for the root role and " + number(cost.delivered())
                        + " for what is delivered.";
        console.println(
                "A session starts with about " + number(cost.total()) + " tokens" + (cost.total() == 0 ? "." : parts));
        if (cost.guessed()) {
            console.println("The root role's load.py was not run, so the role is counted as if it had none.");
        }
        int width = number(cost.total()).length();
        console.table(cost.branches().stream()
                .limit(COSTLIEST)
                .map(share -> List.of(
                        "  "
                                + " "
                                        .repeat(Math.max(
                                                0,
                                                width - number(share.tokens()).length())) + number(share.tokens()),
                        share.path().isRoot()
                                ? "the root role's own text and the project's tree"
                                : Printable.path(share.path().toString())))
                .toList());
    }

    static Object json(StartCost cost) {
        List<?> nodes = cost.shares().stream()
                .map(share -> Json.object("path", Printable.line(share.path().toString()), "tokens", share.tokens()))
                .toList();
        return Json.object(
                "tokens", cost.total(),
                "root_role", cost.rootRole(),
                "delivered", cost.delivered(),
                "custom_loader", cost.guessed(),
                "nodes", nodes);
    }

    static String number(int tokens) {
        return String.format(Locale.ROOT, "%,d", tokens);
    }
}
