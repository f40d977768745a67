package dev.myteam.cli.libraries;

import static org.assertj.core.api.Assertions.assertThat;

import dev.myteam.cli.testing.TestJar;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

/** Which jars {@code add pom.xml} looks in. Each has a skill named for it, so the offers show the resolved set. */
class MavenModelTest extends LibraryFixture {
    private static final String POM = "<packaging>pom</packaging>";

    @Test
    void aParentABomAndPropertiesDecideTheVersionsInEveryScope() throws IOException {
        jar("deep:1");
        jar("deep:2");
        jar("unused:1");
        jar("db:2", "com.acme:deep:1", "com.acme:unused:1:test", "com.acme:unused:1:compile:true");
        jar("mock:1");
        jar("servlet:1");
        publishPom("com.acme:bom:5", POM + managed("com.acme:deep:2"));
        publishPom(
                "com.acme:parent:1",
                POM + "<properties><db>1</db></properties>"
                        + managed("com.acme:db:${db}", "com.acme:bom:5:import:pom"));
        box.write(
                "pom.xml",
                project(
                        "demo:app:1",
                        "<parent>" + xml("com.acme:parent:1")
                                + "<relativePath/></parent><properties><db>2</db></properties>"
                                + dependencies("com.acme:db", "com.acme:mock:1:test", "com.acme:servlet:1:provided")));

        assertThat(offered("pom.xml"))
                .containsExactly(
                        "acme/db com.acme:db:2 direct",
                        "acme/deep com.acme:deep:2 transitive",
                        "acme/mock com.acme:mock:1 direct",
                        "acme/servlet com.acme:servlet:1 direct");

        maven.requests().clear();
        offered("pom.xml");
        assertThat(maven.requests()).isEmpty();
    }

    @Test
    void modulesNeedNotBeInstalledAndEachPomIsWatched() throws IOException {
        jar("db:1");
        jar("db:2");
        jar("web:1");
        String parent = "<parent>" + xml("demo:top:${revision}") + "</parent>";
        box.write(
                "pom.xml",
                project(
                        "demo:top:${revision}",
                        POM + "<properties><revision>1-SNAPSHOT</revision></properties>"
                                + "<modules><module>app</module><module>api</module><module>bom</module></modules>"));
        box.write("bom/pom.xml", project("demo:bom:1", POM + managed("com.acme:web:1")));
        box.write("api/pom.xml", project(":api", parent + dependencies("com.acme:db:1")));
        box.write(
                "app/pom.xml",
                project(
                        ":app",
                        parent
                                + managed("demo:bom:1:import:pom")
                                + dependencies("demo:api:${revision}", "com.acme:web", "com.acme:db:2")));

        assertThat(offered("pom.xml"))
                .containsExactly("acme/db com.acme:db:2 direct", "acme/web com.acme:web:1 direct");
        assertThat(box.run("add", "pom.xml", "--approve").stderr())
                .contains("the build also uses com.acme:db:1; the skills are those of 2");

        edit("bom/pom.xml", "<version>1</version></dependency>", "<version>2</version></dependency>");
        assertThat(get("acme/web").stderr()).contains("bom/pom.xml has changed");
    }

    @Test
    void thePomsOwnRepositoryAndTheSkillsJarsPluginCount() throws IOException {
        maven.publish("com.acme:db:1", library("acme/db", "Text"));
        publish("com.skillsjars:tea:1", new TestJar().skill("META-INF/skills/acme/kit/tea", "Tea"));
        box.write(
                "pom.xml",
                project(
                        "demo:app:1",
                        "<repositories><repository><id>ours</id><url>" + maven.url()
                                + "</url></repository></repositories>"
                                + dependencies("com.acme:db:1") + "<build><plugins><plugin>"
                                + xml("com.skillsjars:maven-plugin:0.0.5")
                                + dependencies("com.skillsjars:tea:1") + "</plugin></plugins></build>"));

        assertThat(offered("pom.xml"))
                .containsExactly("acme/db com.acme:db:1 direct", "skillsjars/acme/kit/tea com.skillsjars:tea:1 direct");
    }

    @Test
    void profilesAndPropertiesComeFromMavenConfigAndNoExtensionIsFetched() throws IOException {
        jar("db:2");
        box.write(
                "pom.xml",
                project(
                        "demo:app:1",
                        "<build><extensions><extension>" + xml("com.acme:extension:1")
                                + "</extension></extensions></build>" + "<profiles><profile><id>data</id>"
                                + dependencies("com.acme:db:${db}") + "</profile></profiles>"));
        box.write(
                ".mvn/extensions.xml",
                "<extensions><extension>" + xml("com.acme:extension:1") + "</extension></extensions>");
        assertThat(offered("pom.xml")).isEmpty();

        box.write(".mvn/maven.config", "\uFEFF-P data\r\n-Ddb=2\r\n");

        assertThat(offered("pom.xml")).containsExactly("acme/db com.acme:db:2 direct");
        assertThat(maven.requests()).noneMatch(request -> request.contains("extension"));
    }

    @Test
    void aSystemJarARelocationAndAnExtensionsClassifierAreNoFailure() throws IOException {
        jar("db:1");
        jar("native:1");
        publishPom(
                "old:db:1",
                "<distributionManagement><relocation><groupId>com.acme</groupId></relocation></distributionManagement>");
        library("acme/local", "Text").writeTo(box.file("lib/local.jar"));
        box.write(
                "pom.xml",
                project(
                        "demo:app:1",
                        dependencies(
                                        "old:db:1",
                                        "com.acme:native:1:::${os.detected.classifier}",
                                        "com.acme:local:1:system")
                                .replace(
                                        "</scope>",
                                        "</scope><systemPath>${project.basedir}/lib/local.jar</systemPath>")));

        assertThat(offered("pom.xml"))
                .containsExactly("acme/db com.acme:db:1 direct", "acme/local com.acme:local:1 direct");
        assertThat(box.run("add", "pom.xml", "--list").stderr())
                .contains("com.acme:native:1:${os.detected.classifier} is not looked in");
    }

    @Test
    void whatCannotBeResolvedOrReadIsNamedAndTheRestArrives() throws IOException {
        jar("db:1", "com.acme:lost:1");
        Files.writeString(publish("com.acme:cut:1", code()), "Not a zip file");
        box.write(
                "pom.xml",
                project(
                        "demo:app:1",
                        POM + "<modules><module>gone</module></modules>"
                                + dependencies(
                                        "com.acme:absent:1",
                                        "com.acme:range:[1,2)",
                                        "com.acme:cut:1",
                                        "com.acme:db:1")));

        assertThat(box.run("add", "pom.xml", "--approve").failed(1))
                .contains(
                        "com.acme:absent:1",
                        "com.acme:lost:1",
                        "com.acme:range",
                        "com.acme:cut:1 cannot be read",
                        "gone/pom.xml");

        get("acme/db").ok();
    }

    @Test
    void aMissingParentIsNamed() throws IOException {
        box.write("pom.xml", project("demo:app:1", "<parent>" + xml("com.acme:parent:1") + "</parent>"));

        assertThat(box.run("add", "pom.xml").failed(1)).startsWith("error: pom.xml: cannot fetch com.acme:parent:1");
    }

    @Test
    void onlyTheProjectsOwnBuildIsRead() throws IOException {
        box.run("init").ok();
        box.write("../other/pom.xml", project("demo:other:1", ""));
        box.write(".myteam/kit/build.gradle", "");
        uses();

        assertThat(box.run("add", "../other/pom.xml").failed(1)).contains("is not a build of the project");
        assertThat(box.run("add", ".myteam/kit/build.gradle").failed(1)).contains("is not a build of the project");
        assertThat(box.run("add", "pom.xml").failed(1)).contains("no skill was found in the 0 jars of pom.xml");
        assertThat(box.run("add", "pom.xml", "--global").failed(1)).contains("without --global");
        assertThat(box.run("add", "pom.xml", "--as", "libs").failed(1)).contains("without --as");
        assertThat(box.run("add", "pom.xml", "--ref", "main").failed(1)).contains("takes no --ref");
    }

    private void jar(String nameAndVersion, String... dependencies) throws IOException {
        publish(
                "com.acme:" + nameAndVersion,
                library("acme/" + nameAndVersion.split(":", -1)[0], nameAndVersion),
                dependencies);
    }
}
