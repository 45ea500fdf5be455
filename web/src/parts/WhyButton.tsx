import { Button } from "../ui/widgets/Button.tsx";

/** `hint` must not hold the user's text. */
export function WhyButton({ hint, onPress }: { hint: string; onPress: () => void }) {
  return (
    <Button look="small quiet why-button" hint={hint} onPress={onPress}>
      Why?
    </Button>
  );
}
