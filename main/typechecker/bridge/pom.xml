<?xml version="1.0" encoding="UTF-8"?>
<!-- One profile for each jar: scala-2.12, scala-2.13, scala-3 and runner. scripts/toolchain drives it. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>typetutor</groupId>
  <artifactId>bridge</artifactId>
  <version>1</version>
  <packaging>pom</packaging>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <!-- Where the dependencies are copied to, and where the jar is built. -->
    <jars>${project.basedir}/target/jars</jars>
    <output>${project.basedir}/target</output>
    <!-- A class-data archive of the compiler, if set-up has made one. -->
    <archive>${output}/none.jsa</archive>
  </properties>

  <dependencies>
    <dependency>
      <groupId>${main.group}</groupId>
      <artifactId>${main.artifact}</artifactId>
      <version>${main.version}</version>
      <exclusions>
        <!-- Only the REPL needs these. -->
        <exclusion><groupId>org.jline</groupId><artifactId>*</artifactId></exclusion>
        <exclusion><groupId>net.java.dev.jna</groupId><artifactId>*</artifactId></exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
      <version>2.10.1</version>
      <scope>${json.scope}</scope>
    </dependency>
  </dependencies>

  <build>
    <directory>${output}</directory>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <configuration>
          <outputDirectory>${jars}</outputDirectory>
          <includeScope>runtime</includeScope>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <execution>
            <id>bridge</id>
            <configuration>
              <target>
                <pathconvert property="sources" pathsep="&quot;${line.separator}&quot;" dirsep="/">
                  <fileset dir="${project.basedir}" includes="shared/**/*.scala,${family}/**/*.scala" />
                </pathconvert>
                <echo file="${output}/sources.txt" encoding="UTF-8">"${sources}"</echo>
                <path id="compiler"><sort><fileset dir="${jars}" includes="*.jar" /></sort></path>
                <java classname="${scalac}" classpathref="compiler" fork="true" outputproperty="said" resultproperty="status">
                  <jvmarg line="-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xss4m -Xshare:auto -Xlog:cds=off -Xlog:cds+dynamic=off" />
                  <jvmarg value="-XX:SharedArchiveFile=${archive}" />
                  <arg line="-usejavacp -encoding UTF-8 -deprecation -feature -unchecked ${lint}" />
                  <arg value="-d" />
                  <arg file="${output}/built.jar" />
                  <arg value="@${output}/sources.txt" />
                </java>
                <fail message="${said}"><condition><not><equals arg1="${status}" arg2="0" /></not></condition></fail>
              </target>
            </configuration>
          </execution>
          <execution>
            <id>runner</id>
            <configuration>
              <target>
                <mkdir dir="${output}/classes" />
                <javac srcdir="${project.basedir}/runner" destdir="${output}/classes" release="17" encoding="UTF-8" includeantruntime="false">
                  <classpath><fileset dir="${jars}" includes="*.jar" /></classpath>
                  <compilerarg line="-Xlint:all -Werror" />
                </javac>
                <jar destfile="${output}/built.jar" basedir="${output}/classes">
                  <zipgroupfileset dir="${jars}" includes="*.jar" />
                </jar>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>scala-2.12</id>
      <properties>
        <main.group>org.scala-lang</main.group>
        <main.artifact>scala-compiler</main.artifact>
        <main.version>2.12.21</main.version>
        <json.scope>compile</json.scope>
        <family>scala2</family>
        <scalac>scala.tools.nsc.Main</scalac>
        <lint>-Xlint -Xfatal-warnings</lint>
      </properties>
    </profile>
    <profile>
      <id>scala-2.13</id>
      <properties>
        <main.group>org.scala-lang</main.group>
        <main.artifact>scala-compiler</main.artifact>
        <main.version>2.13.18</main.version>
        <json.scope>compile</json.scope>
        <family>scala2</family>
        <scalac>scala.tools.nsc.Main</scalac>
        <lint>-Xlint -Werror</lint>
      </properties>
    </profile>
    <profile>
      <id>scala-3</id>
      <properties>
        <main.group>org.scala-lang</main.group>
        <main.artifact>scala3-compiler_3</main.artifact>
        <main.version>3.9.0</main.version>
        <json.scope>compile</json.scope>
        <family>scala3</family>
        <scalac>dotty.tools.dotc.Main</scalac>
        <lint>-Wunused:imports,privates,locals -Wshadow:type-parameter-shadow -Werror -color:never</lint>
      </properties>
    </profile>
    <profile>
      <id>runner</id>
      <properties>
        <main.group>org.ow2.asm</main.group>
        <main.artifact>asm</main.artifact>
        <main.version>9.9</main.version>
        <json.scope>test</json.scope>
      </properties>
    </profile>
  </profiles>
</project>
