package dev.myteam.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.myteam.internal.base.fs.AtomicFile;
import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.provider.github.GitSource;
import dev.myteam.spi.EntrySink;
import dev.myteam.spi.RosterSource;
import dev.myteam.spi.Snapshot;
import dev.myteam.spi.SourceContext;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SourceContractTest {
    private static final Map<String, String> FILES =
            Map.of("tea/SKILL.md", "Brew.", "teapot/SKILL.md", "Pour.", "README.md", "Kit.");

    @TempDir
    Path folder;

    @BeforeEach
    void files() throws IOException {
        for (Map.Entry<String, String> file : FILES.entrySet()) {
            AtomicFile.write(folder.resolve(file.getKey()), file.getValue());
        }
    }

    @Test
    void theGitSourceKeepsIt(@TempDir Path home) throws Exception {
        Folders.makeExecutable(Files.writeString(folder.resolve("tea/run.sh"), "#!/bin/sh\n"));
        Files.createSymbolicLink(folder.resolve("tea/more.md"), Path.of("SKILL.md"));
        Map<String, String> variables = Map.of("PATH", System.getenv("PATH"), "HOME", home.toString());
        String commit =
                "git init -q && git add . && git -c user.name=Test -c user.email=test@example.com commit -qm Start";
        assertThat(new Environment(variables, folder)
                        .process(List.of("sh", "-c", commit))
                        .start()
                        .waitFor())
                .isZero();

        SourceContract.of(GitSource.class).environment(variables).verify("file://" + folder, folder);
    }

    @Test
    void aSourceWithNoFaultKeepsIt() throws IOException {
        SourceContract.of(Faulty.class).verify("faulty:none", folder);
    }

    @ParameterizedTest
    @CsvSource({
        "prefix, 'entries(\"tea\") must give [tea/SKILL.md], not [tea/SKILL.md, teapot/SKILL.md]'",
        "size, the size of README.md must be right or 0",
        "extra, 'copy([]) must give just that'",
        "bytes, README.md must arrive as a plain file of 4 bytes",
        "mode, not an executable file",
        "swallows, must pass on the sink's exception",
        "any-ref, must throw an IOException for an unknown ref",
        "same-id, so their content ids must"
    })
    void namesEachFault(String fault, String breach) {
        assertThatThrownBy(() -> SourceContract.of(Faulty.class).verify("faulty:" + fault, folder))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining(breach);
    }

    /** Serves {@link #FILES}, with the fault that follows {@code faulty:}. */
    public static final class Faulty implements RosterSource {
        @Override
        public String name() {
            return "faulty";
        }

        @Override
        public boolean handles(String repository, SourceContext context) {
            return repository.startsWith("faulty:");
        }

        @Override
        public Snapshot open(String repository, Optional<String> ref, SourceContext context) throws IOException {
            String fault = repository.substring("faulty:".length());
            if (!ref.orElse("c1").equals("c1") && !fault.equals("any-ref")) {
                throw new IOException("no such ref");
            }
            return new FaultySnapshot(fault);
        }
    }

    private record FaultySnapshot(String fault) implements Snapshot {
        @Override
        public Optional<String> ref() {
            return Optional.of("main");
        }

        @Override
        public Optional<String> commit() {
            return Optional.of("c1");
        }

        @Override
        public Optional<String> contentId(String path) {
            return Optional.of(fault.equals("same-id") ? "id" : FILES.get(path));
        }

        @Override
        public List<Entry> entries(String path) {
            String prefix = path.isEmpty() || fault.equals("prefix") ? path : path + "/";
            return FILES.keySet().stream()
                    .filter(file -> (file + "/").startsWith(prefix))
                    .map(file -> new Entry(file, fault.equals("size") ? 99 : 0))
                    .toList();
        }

        @Override
        public void copy(Set<String> paths, EntrySink sink) throws IOException {
            for (String path : fault.equals("extra") ? FILES.keySet() : paths) {
                byte[] bytes = (fault.equals("bytes") ? "Tin." : FILES.get(path)).getBytes(UTF_8);
                try {
                    sink.file(path, fault.equals("mode"), new ByteArrayInputStream(bytes));
                } catch (RuntimeException e) {
                    if (!fault.equals("swallows")) {
                        throw e;
                    }
                }
            }
        }

        @Override
        public void close() {}
    }
}
