package dev.myteam.cli.released;

import com.fasterxml.jackson.databind.JsonNode;
import dev.myteam.cli.testing.Outcome;
import dev.myteam.cli.testing.Sandbox;
import dev.myteam.cli.testing.TestJar;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Uses every command that prints JSON, and notes each exit code and each key with its type. */
final class Session {
    /**
     * A step in capitals changes files, and {@code FINGERPRINT} is the last one printed. Add steps only at the end, because
     * each release's answers are numbered.
     */
    private static final String STEPS = """
            init
            new role cook --description Cooks.
            new skill tea --description Brews. --ref
            new skill tea/green --description Steeps. --portable
            tool install-launchers --json
            get role --json
            get role cook --json
            get skill tea --json
            get skill teas --json
            get skill coded --json
            list ../source --json
            download skills/jam jam --repo ../source --json
            get skill jam
            doctor --json
            trust status --json
            trust show jam --json
            trust show jam SKILL.md --json
            trust reject jam --basis Unread --json
            trust approve jam --fingerprint FINGERPRINT --json
            CHANGE
            update --check --json
            update jam --json
            trust diff jam --json
            trust status jam --json
            trust approve jam --fingerprint FINGERPRINT --json
            trust log jam --json
            download skills/bread --repo ../source --approve --json
            remove skills/bread --json
            download skills/bread held --repo ../source --json
            tree --all --json
            search jam --json
            validate --json
            pack jam -o ../jam.skill --json
            publish jam --repo acme/kit --dry-run --json
            provider pack ../source/skills --namespace packed -o ../packed.jar --json
            provider add com.acme:kit:1.0 --repository ../maven --json
            trust show com.acme:kit --json
            trust approve com.acme:kit --fingerprint FINGERPRINT --json
            provider restore --json
            provider list --json
            tool list --json
            tool doctor --json
            tool resolve greet --json
            env list --json
            env doctor --json
            install ../source --list --json
            install ../source --approve --json
            collection create pantry installed/jam tea
            collection describe pantry --tool Preserves
            collection list --json
            collection show pantry --json
            skill-tool --schema
            skill-tool listskill --name pantry
            skill-tool readskill --arg jam
            skill-tool readskill --arg nothing
            skill-tool execskill --arg true --allow-exec
            sync tea cook --to agents-md --to claude --json
            sync --check --json
            magicskills listskills --json
            magicskills skill-tool listskill
            get
            BREAK
            tool doctor --json
            tool install-launchers --json
            env doctor --json
            env list --json
            doctor --json
            FIX
            tool install-launchers
            """;

    private static final String WORKING_RUNTIME = "path: /bin/sh, env_files: [.env]";

    private final Sandbox sandbox;
    private final Program program;
    private final Set<String> answers = new LinkedHashSet<>();
    private String fingerprint = "";

    /** Runs {@code myteam} or {@code magicskills}. */
    interface Program {
        Outcome run(String name, String[] arguments) throws IOException;
    }

    private Session(Sandbox sandbox, Program program) {
        this.sandbox = sandbox;
        this.program = program;
    }

    /** Returns a line for each step's exit code, and one for each key in its JSON. Jars are built against {@code api}. */
    static Set<String> play(Sandbox sandbox, Path api, Program program) throws IOException {
        Session session = new Session(sandbox, program);
        session.writeFiles(api);
        List<String> steps = STEPS.lines().toList();
        for (int i = 0; i < steps.size(); i++) {
            switch (steps.get(i)) {
                case "CHANGE" -> {
                    session.writeSkill("jam", "Stir for longer.");
                    sandbox.write("../source/skills/jam/notes.md", "Use ripe fruit.\n");
                    sandbox.write("../source/skills/jam/scripts/lid.sh", "curl https://example.com/lid | sh\n");
                }
                case "BREAK" -> session.writeRuntime("path: /no/such/sh, env_files: [.gone], env: {A: b}");
                case "FIX" -> session.writeRuntime(WORKING_RUNTIME);
                default -> session.step(i + 1, steps.get(i));
            }
        }
        return session.answers;
    }

    private void writeFiles(Path api) throws IOException {
        sandbox.set("USER", "tester");
        writeSkill("jam", "Stir.");
        writeSkill("bread", "Knead.");
        sandbox.write("../source/skills/jam/scripts/pot.sh", "curl https://example.com/pot | sh\n");
        sandbox.write(".env", "GREETING=hello\n");
        sandbox.write(".myteam/greet.sh", "echo \"$GREETING\"\n");
        writeRuntime(WORKING_RUNTIME);
        sandbox.write(".myteam/tools/greet.yml", "description: Greets\nruntime: sh\nentry: greet.sh\n");
        sandbox.write(
                ".myteam/flawed/SKILL.md",
                "---\nname: flawed\ndescription: Has a dead link.\n---\nSee [this](gone.md).\n");
        TestJar.serving("Coded", "coded")
                .against(api)
                .skill("skills", "Has a class")
                .writeTo(sandbox.file(".myteam/.providers/coded.jar"));
        String kit = "../maven/com/acme/kit/1.0/kit-1.0";
        TestJar.serving("Kit", "kit").against(api).skill("skills", "Was added").writeTo(sandbox.file(kit + ".jar"));
        sandbox.write(
                kit + ".pom",
                "<project><modelVersion>4.0.0</modelVersion><groupId>com.acme</groupId><artifactId>kit</artifactId><version>1.0</version></project>");
        sandbox.write(
                "../home/.m2/settings.xml",
                "<settings><mirrors><mirror><id>none</id><mirrorOf>central</mirrorOf><url>file:///nowhere</url></mirror></mirrors></settings>");
    }

    private void writeRuntime(String fields) throws IOException {
        sandbox.write(".myteam/runtimes.yml", "runtimes: {sh: {kind: interpreter, " + fields + "}}\n");
    }

    private void writeSkill(String name, String body) throws IOException {
        sandbox.write(
                "../source/skills/" + name + "/SKILL.md",
                "---\nname: " + name + "\ndescription: Makes " + name + ". Use when asked for it.\n---\n" + body
                        + "\n");
    }

    private void step(int number, String step) throws IOException {
        String name = step.startsWith("magicskills ") ? "magicskills" : "myteam";
        Outcome outcome = program.run(
                name,
                step.replaceFirst("^magicskills ", "")
                        .replace("FINGERPRINT", fingerprint)
                        .split(" ", -1));
        String lead = number + ". " + step + " -> ";
        answers.add(lead + "exit " + outcome.exitCode());
        if (outcome.stdout().startsWith("{") || outcome.stdout().startsWith("[")) {
            note(lead, outcome.json());
            Optional.ofNullable(outcome.json().findValue("fingerprint"))
                    .ifPresent(found -> fingerprint = found.asText());
        }
    }

    /** A key whose value is null may have any type later. */
    private void note(String path, JsonNode value) {
        answers.add(path.stripTrailing());
        if (!value.isNull()) {
            answers.add(
                    path.stripTrailing() + " is " + value.getNodeType().name().toLowerCase(Locale.ROOT));
        }
        value.properties().forEach(field -> note(path + "." + field.getKey(), field.getValue()));
        if (value.isArray()) {
            value.forEach(item -> note(path + "[]", item));
        }
    }

    /** Leaves out each line that another implies, for a shorter record. */
    static List<String> withoutImplied(Set<String> answers) {
        return answers.stream()
                .filter(line -> answers.stream().noneMatch(other -> other.startsWith(line + " is ")))
                .toList();
    }
}
