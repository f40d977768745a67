package dev.myteam.internal.registry;

import dev.myteam.internal.base.host.Diagnostics;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.registry.project.Project;
import dev.myteam.spi.ProviderContext;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;

/** What every provider is given, ours and a vendor's alike. */
final class RegistryContext implements ProviderContext {
    private final Optional<Project> project;
    private final Environment environment;
    private final Diagnostics diagnostics;

    RegistryContext(Optional<Project> project, Environment environment, Diagnostics diagnostics) {
        this.project = project;
        this.environment = environment;
        this.diagnostics = diagnostics;
    }

    @Override
    public Optional<Path> teamFolder() {
        return project.isPresent() ? Optional.of(project.get().teamFolder()) : Optional.empty();
    }

    @Override
    public Path resourceFolder(Class<?> anchor, String name) throws IOException {
        return new ResourceFolders(environment).of(anchor, name);
    }

    @Override
    public Map<String, String> environment() {
        return Collections.unmodifiableMap(environment.variables());
    }

    @Override
    public Path workingFolder() {
        return environment.workingFolder();
    }

    @Override
    public void warn(String message) {
        diagnostics.warn(Printable.line(message));
    }
}
