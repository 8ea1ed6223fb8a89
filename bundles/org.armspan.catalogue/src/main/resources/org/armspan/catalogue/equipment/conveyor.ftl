<#-- {
  "title": "Conveyor",
  "use": "fixture",
  "description": "A belt or roller conveyor that runs along x. The width is that of its surface.",
  "parameters": [
    {"name": "length", "label": "Length", "unit": "mm", "default": 3000, "range": [400, 20000],
     "about": "The length along which it conveys."},
    {"name": "width", "label": "Width", "unit": "mm", "default": 500, "range": [100, 2000],
     "about": "The width of its surface."},
    {"name": "height", "label": "Height", "unit": "mm", "default": 800, "range": [250, 2000],
     "about": "The height of its surface above the floor."},
    {"name": "step", "label": "Step of the belt", "unit": "mm", "default": 400, "range": [10, 20000],
     "about": "How far the belt advances each time that it is indexed."},
    {"name": "surface", "label": "Surface", "choices": ["belt", "rollers"],
     "about": "What the parts ride on."}
  ]
} -->
<#assign run = about(length - 80) legs = (length / 2000)?ceiling + 1>
<@base ["run", "index"], ["indexed"]/>
<@frame "top", [0, 0, height]/>
<@frame "start", [run[0], 0, height]/>
<@frame "end", [run[1], 0, height]/>
<@frame role="belt" at=[0, 0, height] axis=driven([1, 0, 0], length)/>
<@device "belt", '"axis": "belt", "output": "index", "step": ${step}, "seconds": 2, "inputs": {"done": "indexed"}'/>
<@obstacle role="body" keys='"carries": "belt"'>
  <#if surface == "belt">
    <@box "belt", run, about(width), [height - 80, height], "#2f6b4f", 0.05/>
    <#list run as x>
      <@rod "drum", 80, x, about(width), height - 40, "#2f6b4f", 0.2/>
    </#list>
  <#else>
    <#assign rollers = 2 * (length / 200)?floor + 1>
    <#list 0..<rollers as i>
      <@rod "roller", 60, spread(run, rollers, i), about(width), height - 30, STEEL, 0.15/>
    </#list>
  </#if>
  <#list [-1, 1] as way>
    <@box "side", about(length), [way * width / 2, way * (width / 2 + 40)], [height - 110, height - 5], GREY, 0.15/>
    <#list 0..<legs as i>
      <#assign x = spread(about(length - 240), legs, i)>
      <@box "leg", about(50, x), [way * width / 2, way * (width / 2 + 40)], [0, height - 110], GREY, 0.2/>
      <#if way?is_first>
        <@box "brace", about(40, x), about(width), about(40, (height - 110) / 3), GREY, 0.2/>
      </#if>
    </#list>
  </#list>
  <@rod "motor", 120, run[1] - 40, [-width / 2 - 40, -width / 2 - 220], height - 90, BLUE, 0.5/>
</@obstacle>
