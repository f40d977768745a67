package dev.myteam.cli;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.equivalentTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.name;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaPackage;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.GeneralCodingRules;
import dev.myteam.internal.base.fs.SmallFile;
import dev.myteam.internal.nodes.Team;
import dev.myteam.internal.nodes.loader.NodeLoad;
import dev.myteam.internal.registry.Provider;
import dev.myteam.internal.trust.Gate;
import dev.myteam.spi.LazyMount;
import dev.myteam.spi.NamespaceProvider;
import java.lang.reflect.Constructor;
import java.nio.file.Files;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The rules of docs/architecture.md. */
class ArchitectureTest {
    private static final JavaClasses ALL = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .withImportOption(location -> !location.contains("-tests.jar"))
            .importPackages("dev.myteam");

    private static final String INTERNAL = "dev.myteam.internal";

    /** Each area may use only those before it. */
    private static final List<String> AREAS =
            List.of("base", "trust", "registry", "nodes", "install", "author", "pool", "agents");

    /** The classes in these packages. Each must have some, so that a move cannot leave a rule with less to check. */
    private static DescribedPredicate<JavaClass> in(String... packages) {
        for (String name : packages) {
            assertThat(ALL.that(resideInAPackage(name)))
                    .as("the classes in %s", name)
                    .isNotEmpty();
        }
        return resideInAnyPackage(packages);
    }

    @Test
    void internalHasNoFolderButTheAreas() {
        assertThat(ALL.getPackage(INTERNAL).getSubpackages())
                .extracting(JavaPackage::getRelativeName)
                .containsExactlyInAnyOrderElementsOf(AREAS);
    }

    @Test
    void anAreaUsesOnlyTheAreasBeforeIt() {
        List<String> later = new ArrayList<>(List.of(INTERNAL, "dev.myteam", "dev.myteam.cli.."));
        for (int i = AREAS.size() - 1; i >= 0; i--) {
            String packages = INTERNAL + "." + AREAS.get(i) + "..";
            noClasses()
                    .that(in(packages))
                    .should()
                    .dependOnClassesThat(in(later.toArray(String[]::new)))
                    .check(ALL);
            later.add(packages);
        }
    }

    @Test
    void providersSeeOnlyTheSpi() {
        noClasses()
                .that(in("dev.myteam.provider..", "dev.myteam.spi"))
                .should()
                .dependOnClassesThat(resideInAPackage("dev.myteam..")
                        .and(not(resideInAnyPackage("dev.myteam.provider..", "dev.myteam.spi"))))
                .check(ALL);
        slices().matching("dev.myteam.provider.(*)..")
                .should()
                .notDependOnEachOther()
                .check(ALL);
    }

    @Test
    void nothingImportsAProviderOrTheMagicSkillsAdapters() {
        for (String outer : List.of("dev.myteam.provider..", "dev.myteam.cli.magicskills..")) {
            noClasses()
                    .that()
                    .resideOutsideOfPackage(outer)
                    .should()
                    .dependOnClassesThat(in(outer))
                    .check(ALL);
        }
    }

    /** The test kit listens to the streams, to catch a provider that prints. */
    @Test
    void onlyTheCommandLineKnowsPicocliTheStandardStreamsOrExit() {
        noClasses()
                .that()
                .resideOutsideOfPackages("dev.myteam.cli..", "dev.myteam.testkit")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("picocli..")
                .orShould(GeneralCodingRules.ACCESS_STANDARD_STREAMS)
                .orShould()
                .accessField(System.class, "in")
                .orShould()
                .callMethod(System.class, "exit", int.class)
                .orShould()
                .callMethod(Runtime.class, "halt", int.class)
                .check(ALL);
    }

    @Test
    void vendorsCodeIsCreatedAndCalledInOnePlaceEach() {
        DescribedPredicate<JavaClass> ours = in(INTERNAL + "..", "dev.myteam", "dev.myteam.cli..");
        noClasses()
                .that(ours.and(not(name(INTERNAL + ".registry.ServiceSearch"))))
                .should()
                .dependOnClassesThat(equivalentTo(ServiceLoader.class).or(equivalentTo(Constructor.class)))
                .check(ALL);
        noClasses()
                .that(ours.and(not(equivalentTo(Provider.class))))
                .should()
                .callMethodWhere(describe(
                        "is a provider's",
                        call -> call.getTargetOwner().isEquivalentTo(NamespaceProvider.class)
                                || call.getTargetOwner().isEquivalentTo(LazyMount.Finder.class)))
                .check(ALL);
    }

    @Test
    void noProviderIsTreatedApartFromTheOthers() {
        assertThat(ALL.stream().flatMap(type -> type.getInstanceofChecks().stream()))
                .isNotEmpty()
                .noneMatch(check -> check.getRawType().isAssignableTo(NamespaceProvider.class));
    }

    @Test
    void noTwoClassesHaveOneName() {
        assertThat(ALL.that(describe("are top level", JavaClass::isTopLevelClass)).stream()
                        .map(JavaClass::getSimpleName)
                        .filter(name -> !name.equals("package-info")))
                .doesNotHaveDuplicates();
    }

    @Test
    void noPackagesFormACycle() {
        slices().matching("dev.(**)").should().beFreeOfCycles().check(ALL);
    }

    @Test
    void aLoadReachesNoNetworkingClass() {
        Set<JavaClass> reached = new HashSet<>();
        Deque<JavaClass> next = new ArrayDeque<>(List.of(ALL.get(NodeLoad.class), ALL.get(Team.class)));
        while (!next.isEmpty()) {
            JavaClass type = next.remove().getBaseComponentType();
            if (reached.add(type) && type.getName().startsWith("dev.myteam.")) {
                type.getDirectDependenciesFromSelf().forEach(dependency -> next.add(dependency.getTargetClass()));
            }
        }

        assertThat(reached)
                .extracting(JavaClass::getName)
                .contains(Gate.class.getName())
                .noneMatch(Pattern.compile(
                                "^(okhttp3|javax\\.net|java\\.net\\.(http|Http|Inet|.*Socket)|org\\.eclipse\\.aether)|SocketChannel")
                        .asPredicate());
    }

    /** The two packages left out also read the user's own settings and launchers. */
    @Test
    void nodesAreReadThroughTheGateAlone() {
        noClasses()
                .that(in("..internal.nodes..").and(not(in("..nodes.tools", "..nodes.launch"))))
                .should()
                .callMethodWhere(
                        describe(
                                "opens a file",
                                call -> call.getTargetOwner().isEquivalentTo(SmallFile.class)
                                        || (call.getTargetOwner().isEquivalentTo(Files.class)
                                                && call.getName()
                                                        .matches(
                                                                "read(All.*|String)|new.*(Reader|InputStream|Channel)|lines|copy"))))
                .orShould()
                .dependOnClassesThat()
                .haveNameMatching("java\\.io\\.(FileInputStream|FileReader|RandomAccessFile)")
                .check(ALL);
    }

    @Test
    void everyPackageIsNullMarked() {
        classes()
                .that(describe(
                        "have no @NullMarked on their package",
                        (JavaClass type) -> !type.getPackage().isAnnotatedWith("org.jspecify.annotations.NullMarked")))
                .should()
                .containNumberOfElements(describe("none", count -> count == 0))
                .allowEmptyShould(true)
                .check(ALL);
    }
}
