package dev.myteam.internal.install.maven;

import static org.assertj.core.api.Assertions.assertThat;

import dev.myteam.internal.base.host.Diagnostics;
import dev.myteam.internal.base.host.Environment;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.eclipse.aether.repository.RemoteRepository;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which repositories are asked, and under which id, since the id selects a password. Nothing is contacted. */
class RepositoryChoiceTest {
    private MavenSettings settings;

    @BeforeEach
    void settings(@TempDir Path home) throws IOException {
        Files.writeString(Files.createDirectory(home.resolve(".m2")).resolve("settings.xml"), """
                <settings><profiles>
                  <profile><id>early</id><repositories>
                    <repository><id>shared</id><url>https://early.example/</url></repository>
                    <repository><id>nexus</id><url>http://nexus.example/all</url></repository>
                  </repositories></profile>
                  <profile><id>late</id><repositories>
                    <repository><id>shared</id><url>https://late.example/</url></repository>
                  </repositories></profile>
                </profiles><activeProfiles><activeProfile>early</activeProfile><activeProfile>late</activeProfile></activeProfiles></settings>
                """);
        settings = MavenSettings.of(home, new Environment(Map.of("HOME", home.toString()), home), Diagnostics.NONE);
    }

    @Test
    void aLaterProfileComesFirstAndReplacesAnId() {
        assertThat(settings.repositories())
                .extracting(RemoteRepository::getUrl)
                .hasSize(3)
                .startsWith("https://late.example/", "http://nexus.example/all");
    }

    @ParameterizedTest
    @CsvSource({
        "http://nexus.example/all/, nexus",
        "https://repo.example/maven, repo.example",
        "http://repo.example/maven, unlisted-.*",
        "https://nexus/maven, unlisted-.*"
    })
    void aPasswordGoesNeitherInTheClearNorToAnotherHost(URI address, String id) {
        assertThat(settings.at(address).getId()).matches(id);
    }
}
