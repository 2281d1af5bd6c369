def programs = new GroovyClassLoader().parseClass(new File(basedir, '../Programs.groovy')).newInstance(folder: basedir)
def file = new File(basedir, 'target/notes.ini')
def run = {
  programs.run(programs.jdk('java'), '-cp', programs.path('target/main/dependency', 'target/main/classes'),
      'com.example.NotesKt', file).trim()
}

assert run() == '8080 [] null 8s true'
assert run() == '9090 [DARK] gate 9s false'
assert file.text.contains('The port to listen on.')

def log = new File(basedir, 'build.log').text
assert log.contains('@Default on a Kotlin property does not reach its getter; write @get:Default')
assert log.contains('port has a Kotlin value class as its type')
assert log.contains('spare has a Kotlin value class as its type')
assert !log.contains('no effect on a member of the class DefaultImpls')
