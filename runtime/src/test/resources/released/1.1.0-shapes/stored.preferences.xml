<?xml version="1.0" encoding="UTF-8" standalone="no"?>
<!DOCTYPE preferences SYSTEM "http://java.sun.com/dtd/preferences.dtd">
<preferences EXTERNAL_XML_VERSION="1.0">
  <root type="user">
    <map/>
    <node name="released-archive">
      <map>
        <entry key="server@hidden" value="old, older"/>
      </map>
      <node name="Types">
        <map>
          <entry key="bits" value="0b101"/>
          <entry key="colour" value="ff8800"/>
          <entry key="path" value="/bin, /usr/bin"/>
          <entry key="period" value="P9D"/>
          <entry key="point" value="3,-4"/>
        </map>
      </node>
      <node name="bare">
        <map/>
      </node>
      <node name="job">
        <map/>
        <node name="1">
          <map/>
        </node>
        <node name="2">
          <map>
            <entry key="name" value="build"/>
          </map>
          <node name="step">
            <map/>
            <node name="1">
              <map>
                <entry key="key" value="inlay:v1:rXIgFzTXJ-uT2Nr4h_Jub0w4r4M8VU2pb8SbudNqwND9ZSTZwdi3hk00qw"/>
              </map>
            </node>
            <node name="2">
              <map/>
            </node>
          </node>
          <node name="tls">
            <map>
              <entry key="level" value="7"/>
            </map>
          </node>
        </node>
      </node>
      <node name="mode">
        <map/>
        <node name="read-only">
          <map>
            <entry key="level" value="6"/>
          </map>
        </node>
      </node>
      <node name="server">
        <map/>
        <node name="db.example.org">
          <map>
            <entry key="level" value="5"/>
          </map>
        </node>
        <node name="keyless">
          <map/>
        </node>
      </node>
      <node name="tokens">
        <map>
          <entry key="ci-server" value="inlay:v1:nYtEahH4AhMKYxcKq6BXdv2GA2OVKsjUHRyN7Wyva9_pT8PV3cWVqqn8"/>
        </map>
      </node>
    </node>
  </root>
</preferences>
