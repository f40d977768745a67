<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.myteam</groupId>
    <artifactId>myteam-parent</artifactId>
    <version>1.1.0</version>
  </parent>
  <artifactId>provider-builtins</artifactId>
  <description>Serves the built-in roles and skills</description>

  <dependencies>
    <dependency>
      <groupId>dev.myteam</groupId>
      <artifactId>myteam-spi</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifestEntries>
              <Automatic-Module-Name>dev.myteam.provider.builtins</Automatic-Module-Name>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
