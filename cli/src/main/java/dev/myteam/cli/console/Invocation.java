package dev.myteam.cli.console;

import dev.myteam.MyTeam;
import dev.myteam.internal.Teams;
import dev.myteam.internal.base.host.Diagnostics;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.base.text.Shell;
import dev.myteam.internal.nodes.Team;
import dev.myteam.internal.registry.ProviderSources;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * One run of a command.
 *
 * @param arguments as typed, after the program's name
 * @param providers where the distribution's own providers are found
 * @param project the value of {@code -C}
 * @param classpath each value of {@code --classpath}
 */
public record Invocation(
        List<String> arguments,
        Environment environment,
        Console console,
        ClassLoader providers,
        Optional<String> project,
        List<String> classpath) {

    public Invocation(List<String> arguments, Environment environment, Console console, ClassLoader providers) {
        this(arguments, environment, console, providers, Optional.empty(), List.of());
    }

    /** Returns this run with the options that every command takes. */
    public Invocation with(Optional<String> project, List<String> classpath) {
        return new Invocation(arguments, environment, console, providers, project, List.copyOf(classpath));
    }

    /** Returns the library, set up as this command line asks, for what the facade can do. */
    public MyTeam.Builder library() {
        MyTeam.Builder builder = MyTeam.builder()
                .workingFolder(environment.workingFolder())
                .environment(environment.variables())
                .classLoader(providers)
                .jars(jars())
                .diagnostics(new Notes(console));
        return project.isPresent() ? builder.project(environment.resolve(project.get())) : builder;
    }

    /** Returns a new team, set up likewise, for every other operation. */
    public Team team() {
        return Teams.of(
                environment,
                project.map(environment::resolve),
                new ProviderSources(List.of(), List.of(providers), List.of(jars())),
                new Diagnostics(new Notes(console)));
    }

    /** Returns an absolute path as one that works from the working folder. */
    public String display(Path path) {
        return Printable.line(environment.display(path));
    }

    /** Returns a {@code myteam} command with this run's {@code -C} and {@code --classpath}, so that it works when pasted. */
    public String pasteable(String command) {
        if (!command.startsWith("myteam ") || command.startsWith("myteam -C ")) {
            return command;
        }
        List<String> words = new ArrayList<>(List.of("myteam"));
        project.ifPresent(folder -> words.addAll(List.of("-C", folder)));
        classpath.forEach(entry -> words.addAll(List.of("--classpath", entry)));
        return Shell.command(words) + command.substring("myteam".length());
    }

    /** Prints, as part of a result, the command to run next. */
    public void next(String command) {
        console.println("next: " + pasteable(command));
    }

    private List<Path> jars() {
        return ProviderSources.classpath(String.join(File.pathSeparator, classpath), environment);
    }

    private record Notes(Console console) implements Consumer<String> {
        @Override
        public void accept(String text) {
            console.note(text);
        }
    }
}
