package dev.myteam.cli.released;

import dev.myteam.cli.testing.Sandbox;
import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.text.Shell;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Records an installed release, so that every later build is held to it. Run it once for each release, in {@code cli}, on
 * the tests' class path. Its argument is the folder that has the release's {@code bin} and {@code lib}.
 */
public final class Recorder {
    private Recorder() {}

    public static void main(String[] arguments) throws Exception {
        Path distribution = Path.of(arguments[0]).toRealPath();
        List<Path> jars = Folders.names(distribution.resolve("lib")).stream()
                .filter(name -> name.startsWith("myteam-"))
                .map(distribution.resolve("lib")::resolve)
                .toList();
        try (Sandbox sandbox = new Sandbox().launching(distribution);
                URLClassLoader released = new URLClassLoader(urls(jars), new Libraries())) {
            Release release =
                    Release.of(sandbox.launch("--version").ok().strip().split(" ", 2)[1]);
            PublicApi.write(jars, release.api());
            Files.write(release.grammar(), Grammar.of(released));
            Files.write(
                    release.answers(),
                    Session.withoutImplied(Session.play(
                            sandbox,
                            release.api(),
                            (name, words) -> sandbox.shell(name + " " + Shell.command(List.of(words))))));
            sandbox.shell("tar -C .. --owner=0 --group=0 --numeric-owner -czf "
                            + Shell.quote(release.stored().toString()) + " project home/.local")
                    .ok();
        }
    }

    private static URL[] urls(List<Path> jars) throws IOException {
        URL[] urls = new URL[jars.size()];
        for (int i = 0; i < urls.length; i++) {
            urls[i] = jars.get(i).toUri().toURL();
        }
        return urls;
    }

    /** This build's libraries, without its own classes. */
    private static final class Libraries extends ClassLoader {
        @Override
        protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            if (name.startsWith("dev.myteam.")) {
                throw new ClassNotFoundException(name);
            }
            return super.loadClass(name, resolve);
        }
    }
}
