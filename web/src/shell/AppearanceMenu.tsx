import { type Appearance, themeNames, typeNames } from "../state/layout/appearance.ts";
import { Menu } from "../ui/widgets/Menu.tsx";
import { Switch } from "../ui/widgets/Switch.tsx";

export function AppearanceMenu({ appearance }: { appearance: Appearance }) {
  const { theme, type } = appearance.settings.value;
  return (
    <Menu label="Appearance" icon="contrast">
      <div class="appearance">
        <span class="caption">Theme</span>
        <Switch label="Theme" names={themeNames} chosen={theme} onChoose={(name) => appearance.chooseTheme(name)} />
        <span class="caption">Type size</span>
        <Switch
          label="Type size"
          hint="Large type is for projectors"
          names={typeNames}
          chosen={type}
          onChoose={(name) => appearance.chooseType(name)}
        />
      </div>
    </Menu>
  );
}
