package dev.myteam.internal.install.maven;

import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.fs.IoFailure;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.model.MyTeamException;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.maven.model.Model;
import org.apache.maven.model.building.DefaultModelBuildingRequest;
import org.apache.maven.model.building.ModelBuilder;
import org.apache.maven.model.building.ModelBuildingException;
import org.apache.maven.model.building.ModelBuildingRequest;
import org.apache.maven.model.building.ModelBuildingResult;
import org.apache.maven.model.building.ModelCache;
import org.apache.maven.model.building.ModelProblem;
import org.apache.maven.model.resolution.ModelResolver;
import org.apache.maven.model.resolution.UnresolvableModelException;

/** The effective models of a POM and of its modules. No plugin or extension is loaded. */
final class Reactor {
    private final MavenSettings settings;
    private final Environment environment;
    private final Map<String, Model> models = new LinkedHashMap<>();
    private final Map<String, Path> poms = new HashMap<>();
    private final Set<Path> inputs = new HashSet<>();
    private final List<String> failures = new ArrayList<>();

    /** A model with its parents and profiles, and so with its modules, but without its imports. */
    private record Begun(Path pom, ModelBuildingRequest request, ModelBuildingResult result) {}

    Reactor(MavenSettings settings, Environment environment) {
        this.settings = settings;
        this.environment = environment;
    }

    /**
     * Reads a build. Imports wait until every module is known, since a BOM may be one of them.
     *
     * @throws MyTeamException if the top POM cannot be read; a module that cannot is a failure
     */
    void read(Path top, ModelBuilder builder, ModelResolver resolver, ModelCache cache) {
        List<Path> found = new ArrayList<>(List.of(top));
        List<Begun> begun = new ArrayList<>();
        for (int i = 0; i < found.size(); i++) {
            Path pom = found.get(i);
            inputs.add(pom);
            try {
                ModelBuildingRequest request =
                        request(pom).setModelResolver(resolver.newCopy()).setModelCache(cache);
                ModelBuildingResult result = builder.build(request);
                begun.add(new Begun(pom, request, result));
                noteFiles(pom, result);
                modules(pom, result.getEffectiveModel()).stream()
                        .filter(module -> !found.contains(module))
                        .forEach(found::add);
            } catch (ModelBuildingException e) {
                fail(pom.equals(top), explain(pom, e));
            } catch (IOException e) {
                fail(pom.equals(top), IoFailure.of(e, environment).getMessage());
            }
        }
        for (Begun module : begun) {
            try {
                Model model = builder.build(module.request, module.result).getEffectiveModel();
                models.put(key(model), model);
            } catch (ModelBuildingException e) {
                fail(module.pom.equals(top), explain(module.pom, e));
            }
        }
    }

    Collection<Model> models() {
        return models.values();
    }

    Optional<Model> model(String group, String artifact, String version) {
        return Optional.ofNullable(models.get(key(group, artifact, version)));
    }

    /** Returns the POM of a module, even of one that could not be read to its end. */
    Optional<Path> pom(String group, String artifact, String version) {
        return Optional.ofNullable(poms.get(key(group, artifact, version)));
    }

    /** Returns the POMs that were read from the build's own folders. */
    Set<Path> inputs() {
        return inputs;
    }

    List<String> failures() {
        return failures;
    }

    private ModelBuildingRequest request(Path pom) throws IOException {
        return new DefaultModelBuildingRequest()
                .setPomFile(pom.toFile())
                .setModelSource(new PomFile(pom))
                .setValidationLevel(ModelBuildingRequest.VALIDATION_LEVEL_MAVEN_2_0)
                .setProcessPlugins(false)
                .setTwoPhaseBuilding(true)
                .setLocationTracking(true)
                .setProfiles(settings.profiles())
                .setActiveProfileIds(settings.activeProfiles())
                .setInactiveProfileIds(settings.options().inactiveProfiles())
                .setSystemProperties(settings.systemProperties())
                .setUserProperties(settings.userProperties());
    }

    private void noteFiles(Path pom, ModelBuildingResult result) {
        poms.put(key(result.getEffectiveModel()), pom);
        for (String id : result.getModelIds()) {
            Optional.ofNullable(result.getRawModel(id).getPomFile())
                    .ifPresent(parent -> inputs.add(parent.toPath().normalize()));
        }
    }

    private static List<Path> modules(Path pom, Model model) {
        return model.getModules().stream()
                .map(name -> Folders.real(pom.resolveSibling(name.strip().replace('\\', '/'))))
                .map(module -> module.toString().endsWith(".xml") || Files.isRegularFile(module)
                        ? module
                        : module.resolve("pom.xml"))
                .toList();
    }

    private void fail(boolean isTop, String problem) {
        if (isTop) {
            throw new MyTeamException(problem);
        }
        failures.add(problem);
    }

    private String explain(Path pom, ModelBuildingException failure) {
        ModelProblem worst = failure.getProblems().stream()
                .min(Comparator.comparing(ModelProblem::getSeverity))
                .orElseThrow();
        String file = Printable.line(environment.display(pom));
        if (worst.getException() instanceof UnresolvableModelException missing) {
            String needed = key(missing.getGroupId(), missing.getArtifactId(), missing.getVersion());
            return file + ": "
                    + new MavenFailure(missing, settings)
                            .toFetch(needed, "Check that parent or BOM, and " + settings.file() + ".")
                            .getMessage();
        }
        if (worst.getException() instanceof EOFException) {
            return file + " ends before its elements are closed; fix that file";
        }
        boolean isHere = worst.getLineNumber() > 0 && worst.getSource().equals(pom.toString());
        return file + (isHere ? ":" + worst.getLineNumber() : "") + ": "
                + Printable.line(worst.getMessage().replace(" " + pom, "").replaceFirst("(?s)\\s*\\(position:.*", ""))
                + "; fix that file";
    }

    private static String key(Model model) {
        return key(model.getGroupId(), model.getArtifactId(), model.getVersion());
    }

    private static String key(String group, String artifact, String version) {
        return group + ":" + artifact + ":" + version;
    }
}
