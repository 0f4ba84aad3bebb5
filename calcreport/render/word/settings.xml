<?xml version="1.0" encoding="UTF-8"?>
<w:settings xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main" xmlns:m="http://schemas.openxmlformats.org/officeDocument/2006/math">
  <w:zoom w:percent="100"/>
  <w:hideSpellingErrors/>
  <w:hideGrammaticalErrors/>
  <w:defaultTabStop w:val="840"/>
  <w:characterSpacingControl w:val="compressPunctuation"/>
  <w:updateFields w:val="true"/>
  <w:compat>
    <w:compatSetting w:name="compatibilityMode" w:uri="http://schemas.microsoft.com/office/word" w:val="15"/>
  </w:compat>
  <m:mathPr><m:mathFont m:val="Cambria Math"/><m:brkBin m:val="before"/><m:dispDef/><m:defJc m:val="left"/></m:mathPr>
  <w:doNotAutoCompressPictures/>
</w:settings>
