// Runs the example twice, with a home of its own and no library but Inlay's runtime.
def jars = new File(basedir, 'target/dependency').listFiles()
assert jars*.name == ['inlay-runtime-1.2.0.jar']

def home = new File(basedir, 'target/home')
def path = ['target/classes', jars[0].path].join(File.pathSeparator)
def launch = basedir.name == 'module-path'
    ? ['-p', path, '--limit-modules', 'com.example', '-m', 'com.example/com.example.Main']
    : ['-cp', path, 'com.example.Main']

def run = { options ->
  def command = [System.getProperty('java.home') + '/bin/java', "-Duser.home=$home"] + options + launch
  def builder = new ProcessBuilder(command*.toString()).directory(basedir).redirectErrorStream(true)
  builder.environment().putAll(XDG_CONFIG_HOME: home.path, APPDATA: home.path)
  def process = builder.start()
  def output = process.inputStream.text
  assert process.waitFor() == 0: output
  output
}

home.deleteDir()
assert run([]).startsWith('8080')
assert run([]) =~ /^9090(?s).*Network.port +9090 +user \(.*notes.ini:\d+\)/
assert run(['-Dnotes.network.port=1']) =~ /Network.port +1 +override.*locked/
true
