<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>nullcone</groupId>
  <artifactId>nullcone-parent</artifactId>
  <version>0.2.0</version>
  <packaging>pom</packaging>
  <name>Nullcone</name>
  <description>A ray tracer built on conformal geometric algebra</description>

  <modules>
    <module>tracer</module>
    <module>cluster</module>
    <module>benchmarks</module>
  </modules>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <!-- Not "release": javac cannot see the whole Vector API under it. -->
    <maven.compiler.source>17</maven.compiler.source>
    <maven.compiler.target>17</maven.compiler.target>
    <classes.folder>classes</classes.folder>
    <test.jvm.options/>
    <!-- javac stops at the first file with a finding; -Dfail.on.warning=false lists them all. -->
    <fail.on.warning>true</fail.on.warning>
    <jmh.version>1.37</jmh.version>
    <!-- Error Prone, Checkstyle and the formatter are the last versions that run on Java 17. -->
    <errorprone.version>2.42.0</errorprone.version>
    <checkstyle.version>12.3.1</checkstyle.version>
    <formatter.version>1.28.0</formatter.version>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.junit</groupId>
        <artifactId>junit-bom</artifactId>
        <version>5.14.5</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <version>1.0.1</version>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
      <version>3.27.7</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <outputDirectory>${project.build.directory}/${classes.folder}</outputDirectory>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-clean-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-resources-plugin</artifactId>
          <version>3.5.0</version>
          <configuration>
            <propertiesEncoding>UTF-8</propertiesEncoding>
          </configuration>
        </plugin>
        <plugin>
          <artifactId>maven-compiler-plugin</artifactId>
          <version>3.16.0</version>
          <configuration>
            <compilerArgs>
              <!-- Plain string concatenation starts faster than the invokedynamic kind. -->
              <arg>-XDstringConcat=inline</arg>
            </compilerArgs>
          </configuration>
        </plugin>
        <plugin>
          <artifactId>maven-surefire-plugin</artifactId>
          <version>3.6.1</version>
        </plugin>
        <plugin>
          <artifactId>maven-failsafe-plugin</artifactId>
          <version>3.6.1</version>
        </plugin>
        <plugin>
          <artifactId>maven-jar-plugin</artifactId>
          <version>3.5.1</version>
          <configuration>
            <forceCreation>true</forceCreation>
          </configuration>
        </plugin>
        <plugin>
          <artifactId>maven-shade-plugin</artifactId>
          <version>3.6.2</version>
          <configuration>
            <createDependencyReducedPom>false</createDependencyReducedPom>
            <filters>
              <filter>
                <artifact>*:*</artifact>
                <excludes>
                  <exclude>**/module-info.class</exclude>
                  <exclude>META-INF/MANIFEST.MF</exclude>
                  <!-- FontBox's character maps serve PDF files, and not TrueType fonts. -->
                  <exclude>%regex[org/apache/fontbox/cmap/[^.]+]</exclude>
                </excludes>
              </filter>
            </filters>
          </configuration>
        </plugin>
        <plugin>
          <artifactId>maven-install-plugin</artifactId>
          <version>3.2.0</version>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>

  <profiles>
    <!-- The launcher's build. Its classes lie apart, so the checks never take them for checked. -->
    <profile>
      <id>quick</id>
      <activation>
        <property>
          <name>quick</name>
        </property>
      </activation>
      <properties>
        <classes.folder>unchecked-classes</classes.folder>
        <maven.test.skip>true</maven.test.skip>
      </properties>
    </profile>

    <profile>
      <id>checks</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <executions>
              <execution>
                <id>default-compile</id>
                <configuration>
                  <failOnWarning>${fail.on.warning}</failOnWarning>
                  <compilerArgs combine.children="append">
                    <!-- "options" is only a newer JDK's notice that it is building for 17. -->
                    <arg>-Xlint:all,-options,-processing</arg>
                    <arg>-XDcompilePolicy=simple</arg>
                    <arg>--should-stop=ifError=FLOW</arg>
                    <arg>-Xplugin:ErrorProne -Xep:NullAway:ERROR -XepOpt:NullAway:AnnotatedPackages=nullcone -XepOpt:NullAway:ExcludedFieldAnnotations=picocli.CommandLine -XepExcludedPaths:.*/generated-sources/.*</arg>
                  </compilerArgs>
                  <annotationProcessorPaths combine.children="append">
                    <path>
                      <groupId>com.google.errorprone</groupId>
                      <artifactId>error_prone_core</artifactId>
                      <version>${errorprone.version}</version>
                    </path>
                    <path>
                      <groupId>com.uber.nullaway</groupId>
                      <artifactId>nullaway</artifactId>
                      <version>0.14.4</version>
                    </path>
                  </annotationProcessorPaths>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <groupId>com.diffplug.spotless</groupId>
            <artifactId>spotless-maven-plugin</artifactId>
            <version>3.11.0</version>
            <configuration>
              <java>
                <googleJavaFormat>
                  <version>${formatter.version}</version>
                </googleJavaFormat>
              </java>
            </configuration>
            <executions>
              <execution>
                <phase>verify</phase>
                <goals>
                  <goal>check</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-checkstyle-plugin</artifactId>
            <version>3.6.0</version>
            <dependencies>
              <dependency>
                <groupId>com.puppycrawl.tools</groupId>
                <artifactId>checkstyle</artifactId>
                <version>${checkstyle.version}</version>
              </dependency>
            </dependencies>
            <configuration>
              <configLocation>config/checkstyle.xml</configLocation>
              <sourceDirectories>
                <directory>${project.build.sourceDirectory}</directory>
              </sourceDirectories>
              <testSourceDirectories>
                <directory>${project.build.testSourceDirectory}</directory>
              </testSourceDirectories>
              <includeTestSourceDirectory>true</includeTestSourceDirectory>
              <consoleOutput>true</consoleOutput>
            </configuration>
            <executions>
              <execution>
                <phase>verify</phase>
                <goals>
                  <goal>check</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>

    <!-- The quick loop: "mvn -Punit test -pl tracer" runs the unit tests in two JVMs, without
         Error Prone. Its classes have their own folder, so "mvn verify" still checks every file.
         It must come after "checks", whose compiler settings it replaces. -->
    <profile>
      <id>unit</id>
      <properties>
        <classes.folder>unit-classes</classes.folder>
        <!-- Short tests end before the optimising compiler has repaid its work. -->
        <test.jvm.options>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC</test.jvm.options>
      </properties>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <executions>
              <execution>
                <id>default-compile</id>
                <configuration>
                  <failOnWarning>false</failOnWarning>
                  <compilerArgs combine.self="override">
                    <arg>-XDstringConcat=inline</arg>
                  </compilerArgs>
                  <annotationProcessorPaths combine.self="override"/>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <configuration>
              <forkCount>2</forkCount>
              <!-- These fuzz, sample heavily or start programs or servers. -Dtest still runs them. -->
              <excludes>
                <exclude>**/*FuzzTest.java</exclude>
                <exclude>**/PathTracingTest.java</exclude>
                <exclude>**/DenoisingTest.java</exclude>
                <exclude>**/DocsTest.java</exclude>
                <exclude>**/TutorialTest.java</exclude>
                <exclude>**/CheckpointTest.java</exclude>
                <exclude>**/ProfileTest.java</exclude>
                <exclude>**/Tachyon*Test.java</exclude>
                <exclude>**/DefinitionLimitsTest.java</exclude>
                <exclude>**/SweepTest.java</exclude>
                <exclude>**/TilingTest.java</exclude>
                <exclude>**/FermatTest.java</exclude>
                <exclude>**/CurvedLightTest.java</exclude>
                <exclude>**/SolventExcludedSurfaceTest.java</exclude>
                <exclude>**/DsspAgreementTest.java</exclude>
                <exclude>**/ViewerTest.java</exclude>
              </excludes>
              <systemPropertyVariables>
                <!-- jqwik cannot share its record of failed properties between JVMs. -->
                <jqwik.database>target/jqwik-database-${surefire.forkNumber}</jqwik.database>
              </systemPropertyVariables>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
