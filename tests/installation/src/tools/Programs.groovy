/** Runs real programs in a project's folder, for the scripts that verify it. */
class Programs {
  File folder

  static String jdk(String tool) {
    "${System.getProperty('java.home')}/bin/$tool"
  }

  /** Returns what a command prints, and fails if the command does. */
  String run(Object... command) {
    def builder = new ProcessBuilder(command.flatten()*.toString()).directory(folder).redirectErrorStream(true)
    builder.environment().put('JAVA_HOME', System.getProperty('java.home'))
    def process = builder.start()
    def output = process.inputStream.getText('UTF-8')
    assert process.waitFor() == 0: output
    output
  }

  /** Returns a path of the jars in a folder, after the given entries. */
  String path(String jars, String... first) {
    (first.toList() + new File(folder, jars).listFiles()*.path.sort()).join(File.pathSeparator)
  }
}
