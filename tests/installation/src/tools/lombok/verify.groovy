def programs = new GroovyClassLoader().parseClass(new File(basedir, '../Programs.groovy')).newInstance(folder: basedir)

for (first in ['lombok', 'inlay']) {
  def path = programs.path("target/$first/dependency", "target/$first/classes")
  assert programs.run(programs.jdk('java'), '-cp', path, 'com.example.Notes') == 'example.org'
}
