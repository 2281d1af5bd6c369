import java.util.zip.ZipFile

def programs = new GroovyClassLoader().parseClass(new File(basedir, '../Programs.groovy')).newInstance(folder: basedir)
def java = programs.jdk('java')
def runtime = "target/dependency/inlay-runtime-${inlayVersion}.jar"
def entries = { jar -> new ZipFile(new File(basedir, jar)).withCloseable { it.entries()*.name } }

/** Starts the program twice, so that it reads what it has saved. */
def works = { String tool, List launch ->
  def file = new File(basedir, "target/${tool}.ini")
  assert programs.run(launch, file).trim() == 'LIGHT 8080 0'
  assert programs.run(launch, file).trim() == 'HIGH_CONTRAST 9090 1'
  assert file.text.contains('theme = high-contrast')
  assert file.text.contains('The port to listen on.')
}

assert !entries('target/shaded.jar').any { it.startsWith('dev/inlay/') }
works('shade', [java, '-cp', 'target/shaded.jar', 'com.example.Main'])

assert !entries('target/shrunk.jar').contains('dev/inlay/binding/BoundSection.class')
works('proguard', [java, '-cp', 'target/shrunk.jar', 'com.example.Main'])

programs.run(programs.jdk('jlink'), '--module-path', ['target/application-1.jar', runtime].join(File.pathSeparator),
    '--add-modules', 'com.example', '--output', 'target/image')
def linked = new File(basedir, 'target/image/bin/java')
assert programs.run(linked, '--list-modules').readLines()*.replaceAll('@.*', '') ==
    ['com.example', 'dev.inlay.runtime', 'java.base']
works('jlink', [linked, '-m', 'com.example/com.example.Main'])

programs.run('gradle', '--offline', '--no-daemon', '--gradle-user-home', 'target/gradle-home',
    "-Prepository=$localRepositoryPath", "-PinlayVersion=$inlayVersion", 'installDist')
works('gradle', [java, '-cp', programs.path('target/gradle/install/application/lib'), 'com.example.Main'])

// An incremental build compiles the configuration against the class files of the rest.
def generated = 'com/example/InlayNotes.java'
def jar = { name -> new File(localRepositoryPath, "dev/inlay/$name/$inlayVersion/$name-${inlayVersion}.jar") }
def javaPoet = new File(localRepositoryPath, 'com/palantir/javapoet/javapoet').listFiles()
    .collectMany { it.listFiles()?.toList() ?: [] }.findAll { it.name.endsWith('.jar') }
def libraries = ['inlay-annotations', 'inlay-runtime'].collect(jar)
def compile = { List sources ->
  programs.run(programs.jdk('javac'), '-d', 'target/incremental',
      '-cp', (['target/incremental'] + libraries).join(File.pathSeparator),
      '-processorpath', ([jar('inlay-processor')] + libraries + javaPoet).join(File.pathSeparator),
      sources.collect { "src/main/java/com/example/${it}.java" })
  def source = new File(basedir, "target/incremental/$generated")
  def text = source.text
  source.parentFile.eachFileMatch(~/InlayNotes.*/) { it.delete() }
  text
}
def whole = compile(['Notes', 'Network'])
assert whole.contains('The port to listen on.')
assert compile(['Notes']) == whole

// The BOM, which gave this project its versions, leaves no library out.
def root = new File(readme).parentFile
def artifacts = { String pom -> (new File(root, pom).text =~ /<artifactId>(inlay-[\w-]+)</).collect { it[1] } }
def folders = ['annotations', 'runtime', 'processor'] + (new File(root, 'extras').list() ?: []).collect { "extras/$it" }
def published = folders.findAll { new File(root, "$it/pom.xml").file }.collect { artifacts("$it/pom.xml")[1] }
assert (artifacts('bom/pom.xml') - 'inlay-bom').sort() == published.sort()
