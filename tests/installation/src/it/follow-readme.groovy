// Fills an empty project with the README's XML and Java blocks, exactly as they stand.
def text = new File(readme).getText('UTF-8')
def blocks = { language -> (text =~ /(?s)```${language}\n(.*?)```/).collect { it[1] } }

def pom = new File(basedir, 'pom.xml')
assert blocks('xml').size() == 1
pom.text = pom.text.replace("<!-- The README's XML goes here. -->", blocks('xml')[0])

for (source in blocks('java')) {
  def modular = source.startsWith('module')
  if (!modular || basedir.name == 'module-path') {
    def name = modular ? 'module-info' : 'com/example/' + (source =~ /public \w+ (\w+)/)[0][1]
    def file = new File(basedir, "src/main/java/${name}.java")
    file.parentFile.mkdirs()
    file.setText(source, 'UTF-8')
  }
}

// The set-up must give the compiler the annotations that Inlay's signatures have.
if (basedir.name == 'class-path') {
  new File(basedir, 'src/main/java/com/example/Annotated.java').text =
      'package com.example; class Annotated { @org.jspecify.annotations.Nullable String text; }'
}
true
